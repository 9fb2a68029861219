{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | The instances of ContT that lift.
module HsToCoq.Mtl.Cont () where

import qualified Control.Monad.Trans.Cont as T
#include "HsToCoq/Mtl/Imports.inc"

#define TRANSFORMER T.ContT r
#define NEEDS
#define LIFTS_STATE
#include "HsToCoq/Mtl/Lifting.inc"

instance MonadReader r' m => MonadReader r' (T.ContT r m) where
  ask = lift ask
  local = T.liftLocal ask local
  reader f = lift (reader f)
