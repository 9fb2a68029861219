-- | Monads in which a computation can be left early.
module Control.Monad.Cont.Class where

import qualified Control.Monad.Trans.Cont as Cont

class Monad m => MonadCont m where
  callCC :: ((a -> m b) -> m a) -> m a

-- A jump back to a label is a loop whose end Coq cannot see, so the edits leave these out.
{-# FACT label, label_ :: recent #-}

label :: MonadCont m => a -> m (a -> m b, a)
label first = callCC (\resume -> let jump a = resume (jump, a) in return (jump, first))

label_ :: MonadCont m => m (m a)
label_ = callCC (\resume -> let jump = resume jump in return jump)

instance MonadCont (Cont.ContT r m) where
  callCC = Cont.callCC
