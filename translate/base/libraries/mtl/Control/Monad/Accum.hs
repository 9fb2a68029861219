{-# LANGUAGE CPP, FlexibleContexts, FlexibleInstances, FunctionalDependencies, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE KindSignatures, UndecidableInstances #-}
-- | Monads with output that can be read back.
module Control.Monad.Accum where

import qualified Control.Monad.Trans.Accum as Accum
import Control.Monad.Trans.Class
import qualified Control.Monad.Trans.Cont as Cont
import qualified Control.Monad.Trans.Select as Select
import Data.Kind (Type)
#include "HsToCoq/Mtl/Transformers.inc"

class (Monoid w, Monad m) => MonadAccum w m | m -> w where
  look :: m w
  look = accum (\before -> (before, mempty))
  add :: w -> m ()
  add w = accum (\_ -> ((), w))
  accum :: (w -> (a, w)) -> m a
  accum f = look >>= \before -> uncurry (\a w -> a <$ add w) (f before)

looks :: MonadAccum w m => (w -> a) -> m a
looks f = fmap f look

instance (Monoid w, Monad m) => MonadAccum w (Accum.AccumT w m) where
  accum = Accum.accum

instance MonadAccum w m => MonadAccum w (Select.SelectT r m) where
  accum f = lift (accum f)

#define CLASS MonadAccum
#define METHOD accum
#define LIFTING LiftingAccum
#include "HsToCoq/Mtl/Everywhere.inc"
