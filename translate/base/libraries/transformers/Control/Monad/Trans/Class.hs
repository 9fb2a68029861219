-- | What all monad transformers have in common.
module Control.Monad.Trans.Class (MonadTrans (..)) where

-- | As before transformers 0.6, an instance need not show that it gives a monad.
class MonadTrans t where
  lift :: Monad m => m a -> t m a
