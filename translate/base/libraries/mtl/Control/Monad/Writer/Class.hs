{-# LANGUAGE FlexibleInstances, FunctionalDependencies #-}
-- | Monads with output.
module Control.Monad.Writer.Class where

import qualified Control.Monad.Trans.Writer.Lazy as Lazy

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  writer result = tell (snd result) >> return (fst result)
  tell :: w -> m ()
  tell w = writer ((), w)
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens f m = listen m >>= uncurry (\a w -> return (a, f w))

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor f m = pass (m >>= \a -> return (a, f))

instance Monoid w => MonadWriter w ((,) w) where
  writer result = (snd result, fst result)
  tell w = (w, ())
  listen m = (fst m, (snd m, fst m))
  pass m = uncurry (\a f -> (f (fst m), a)) (snd m)

instance (Monoid w, Monad m) => MonadWriter w (Lazy.WriterT w m) where
  writer = Lazy.writer
  tell = Lazy.tell
  listen = Lazy.listen
  pass = Lazy.pass
