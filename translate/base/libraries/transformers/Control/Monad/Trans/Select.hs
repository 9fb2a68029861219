-- | Computations that choose a value by what the rest of the program makes of it.
module Control.Monad.Trans.Select
  ( Select, SelectT (..), select, runSelect, runSelectT, mapSelect, mapSelectT, selectToContT, selectToCont
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont
import Data.Functor.Identity

newtype SelectT r m a = SelectT ((a -> m r) -> m a)

type Select r = SelectT r Identity

instance Functor m => Functor (SelectT r m) where
  fmap f m = SelectT (\score -> fmap f (runSelectT m (\a -> score (f a))))

instance Monad m => Applicative (SelectT r m) where
  pure a = SelectT (\_ -> return a)
  mf <*> m = andThen mf (\f -> fmap f m)
  m *> n = andThen m (\_ -> n)

instance Monad m => Monad (SelectT r m) where
  m >>= k = andThen m k

instance MonadPlus m => Alternative (SelectT r m) where
  empty = SelectT (\_ -> mzero)
  m <|> n = SelectT (\score -> mplus (runSelectT m score) (runSelectT n score))

instance MonadPlus m => MonadPlus (SelectT r m)

instance MonadTrans (SelectT r) where
  lift m = SelectT (\_ -> m)

instance MonadFail m => MonadFail (SelectT r m) where
  fail message = lift (fail message)

instance MonadIO m => MonadIO (SelectT r m) where
  liftIO action = lift (liftIO action)

andThen :: Monad m => SelectT r m a -> (a -> SelectT r m b) -> SelectT r m b
andThen m k = SelectT (\score ->
  let best a = runSelectT (k a) score
  in runSelectT m (\a -> best a >>= score) >>= best)

select :: ((a -> r) -> a) -> Select r a
select f = SelectT (\score -> Identity (f (\a -> runIdentity (score a))))

runSelectT :: SelectT r m a -> (a -> m r) -> m a
runSelectT (SelectT f) = f

runSelect :: Select r a -> (a -> r) -> a
runSelect m score = runIdentity (runSelectT m (\a -> Identity (score a)))

mapSelectT :: (m a -> m a) -> SelectT r m a -> SelectT r m a
mapSelectT f m = SelectT (\score -> f (runSelectT m score))

mapSelect :: (a -> a) -> Select r a -> Select r a
mapSelect f m = mapSelectT (fmap f) m

selectToContT, selectToCont :: Monad m => SelectT r m a -> ContT r m a
selectToContT m = ContT (\rest -> runSelectT m rest >>= rest)
selectToCont m = selectToContT m
