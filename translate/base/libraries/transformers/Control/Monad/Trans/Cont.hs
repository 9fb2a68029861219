-- | Computations that are given the rest of the program.
module Control.Monad.Trans.Cont where

import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

type Cont r = ContT r Identity

instance Functor (ContT r m) where
  fmap f m = ContT (\rest -> runContT m (\a -> rest (f a)))

instance Applicative (ContT r m) where
  pure a = ContT (\rest -> rest a)
  mf <*> m = ContT (\rest -> runContT mf (\f -> runContT m (\a -> rest (f a))))
  m *> n = ContT (\rest -> runContT m (\_ -> runContT n rest))

instance Monad (ContT r m) where
  m >>= k = ContT (\rest -> runContT m (\a -> runContT (k a) rest))

instance MonadTrans (ContT r) where
  lift m = ContT (\rest -> m >>= rest)

instance MonadFail m => MonadFail (ContT r m) where
  fail message = ContT (\_ -> fail message)

instance MonadIO m => MonadIO (ContT r m) where
  liftIO action = lift (liftIO action)

-- Running

cont :: ((a -> r) -> r) -> Cont r a
cont f = ContT (\rest -> Identity (f (\a -> runIdentity (rest a))))

runCont :: Cont r a -> (a -> r) -> r
runCont m rest = runIdentity (runContT m (\a -> Identity (rest a)))

evalCont :: Cont r r -> r
evalCont m = runCont m (\a -> a)

evalContT :: Monad m => ContT r m r -> m r
evalContT m = runContT m return

mapContT :: (m r -> m r) -> ContT r m a -> ContT r m a
mapContT f m = ContT (\rest -> f (runContT m rest))

mapCont :: (r -> r) -> Cont r a -> Cont r a
mapCont f m = cont (\rest -> f (runCont m rest))

withContT :: ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
withContT f m = ContT (\rest -> runContT m (f rest))

withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withCont f m = cont (\rest -> runCont m (f rest))

-- Operations

callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC body = ContT (\rest -> runContT (body (\a -> ContT (\_ -> rest a))) rest)

resetT :: Monad m => ContT r m r -> ContT r' m r
resetT m = lift (evalContT m)

reset :: Cont r r -> Cont r' r
reset m = resetT m

shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
shiftT body = ContT (\rest -> evalContT (body rest))

shift :: ((a -> r) -> Cont r r) -> Cont r a
shift body = cont (\rest -> evalCont (body rest))

-- | The rest of the program runs in the environment that was there before.
liftLocal :: Monad m => m r' -> ((r' -> r') -> m r -> m r) -> (r' -> r') -> ContT r m a -> ContT r m a
liftLocal ask local f m = ContT (\rest ->
  ask >>= \outer -> local f (runContT m (\a -> local (\_ -> outer) (rest a))))
