-- | Monads in which a computation can be left early.
module Control.Monad.Cont.Class where

import qualified Control.Monad.Trans.Cont as Cont

class Monad m => MonadCont m where
  callCC :: ((a -> m b) -> m a) -> m a

-- A jump back to a label is a loop whose end Coq cannot see, so these are left out.
{-# FACT label, label_ :: recent #-}
label :: MonadCont m => a -> m (a -> m b, a)
label_ :: MonadCont m => m (m a)

instance MonadCont (Cont.ContT r m) where
  callCC = Cont.callCC
