{-# LANGUAGE FlexibleInstances, FunctionalDependencies #-}
-- | Monads with a state.
module Control.Monad.State.Class where

import qualified Control.Monad.Trans.State.Lazy as Lazy

class Monad m => MonadState s m | m -> s where
  get :: m s
  get = state (\s -> (s, s))
  put :: s -> m ()
  put s = state (\_ -> ((), s))
  state :: (s -> (a, s)) -> m a
  state f = get >>= \s -> uncurry (\a s' -> put s' >> return a) (f s)

gets :: MonadState s m => (s -> a) -> m a
gets f = get >>= \s -> return (f s)

modify, modify' :: MonadState s m => (s -> s) -> m ()
modify f = state (\s -> ((), f s))
modify' f = get >>= \s -> put (f s)

instance Monad m => MonadState s (Lazy.StateT s m) where
  get = Lazy.get
  put = Lazy.put
  state = Lazy.state
