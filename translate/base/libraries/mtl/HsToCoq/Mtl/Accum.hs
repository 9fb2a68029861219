{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | The instances of AccumT that lift.
module HsToCoq.Mtl.Accum () where

import qualified Control.Monad.Trans.Accum as T
#include "HsToCoq/Mtl/Imports.inc"

#define TRANSFORMER T.AccumT v
#define NEEDS Monoid v,
#define LIFTS_STATE
#define MAP T.mapAccumT
#define LISTEN T.liftListen
#define PASS T.liftPass
#define CATCH T.liftCatch
#include "HsToCoq/Mtl/Lifting.inc"
