{-# LANGUAGE FlexibleInstances, FunctionalDependencies #-}
-- | Monads with an environment.
module Control.Monad.Reader.Class where

import qualified Control.Monad.Trans.Reader as Reader

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  ask = reader (\r -> r)
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a
  reader f = ask >>= \r -> return (f r)

asks :: MonadReader r m => (r -> a) -> m a
asks f = reader f

instance MonadReader r ((->) r) where
  ask r = r
  local f m r = m (f r)
  reader f = f

instance Monad m => MonadReader r (Reader.ReaderT r m) where
  ask = Reader.ask
  local = Reader.local
  reader = Reader.reader
