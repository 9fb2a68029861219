-- | An environment that can be read.
module Control.Monad.Trans.Reader where

import Control.Applicative
import Control.Monad
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

type Reader r = ReaderT r Identity

instance Functor m => Functor (ReaderT r m) where
  fmap f m = ReaderT (\r -> fmap f (runReaderT m r))
  a <$ m = ReaderT (\r -> a <$ runReaderT m r)

instance Applicative m => Applicative (ReaderT r m) where
  pure a = ReaderT (\_ -> pure a)
  mf <*> m = ReaderT (\r -> runReaderT mf r <*> runReaderT m r)
  liftA2 f m n = ReaderT (\r -> liftA2 f (runReaderT m r) (runReaderT n r))
  m *> n = ReaderT (\r -> runReaderT m r *> runReaderT n r)

instance Monad m => Monad (ReaderT r m) where
  m >>= k = ReaderT (\r -> runReaderT m r >>= \a -> runReaderT (k a) r)

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (\_ -> empty)
  m <|> n = ReaderT (\r -> runReaderT m r <|> runReaderT n r)

instance MonadPlus m => MonadPlus (ReaderT r m) where
  mzero = ReaderT (\_ -> mzero)
  mplus m n = ReaderT (\r -> mplus (runReaderT m r) (runReaderT n r))

instance MonadTrans (ReaderT r) where
  lift m = ReaderT (\_ -> m)

-- Running

runReader :: Reader r a -> r -> a
runReader m r = runIdentity (runReaderT m r)

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f m = ReaderT (\r -> f (runReaderT m r))

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader f m = ReaderT (\r -> Identity (f (runReader m r)))

withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a
withReaderT f m = ReaderT (\r -> runReaderT m (f r))

withReader :: (r' -> r) -> Reader r a -> Reader r' a
withReader f m = withReaderT f m

-- Operations

reader, asks :: Monad m => (r -> a) -> ReaderT r m a
reader f = ReaderT (\r -> return (f r))
asks f = reader f

ask :: Monad m => ReaderT r m r
ask = ReaderT (\r -> return r)

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local f m = withReaderT f m

-- Lifting

liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCallCC callCC body = ReaderT (\r -> callCC (\exit -> runReaderT (body (\a -> ReaderT (\_ -> exit a))) r))

liftCatch :: Catch e m a -> Catch e (ReaderT r m) a
liftCatch catch m handler = ReaderT (\r -> catch (runReaderT m r) (\e -> runReaderT (handler e) r))
