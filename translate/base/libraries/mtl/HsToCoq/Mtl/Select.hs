{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | The instances of SelectT that lift.
module HsToCoq.Mtl.Select () where

import qualified Control.Monad.Trans.Select as T
#include "HsToCoq/Mtl/Imports.inc"

#define TRANSFORMER T.SelectT r
#define NEEDS
#define LIFTS_STATE
#include "HsToCoq/Mtl/Lifting.inc"
