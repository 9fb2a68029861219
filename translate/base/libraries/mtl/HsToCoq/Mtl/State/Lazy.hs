{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | The instances of the lazy StateT that lift.
module HsToCoq.Mtl.State.Lazy () where

import qualified Control.Monad.Trans.State.Lazy as T
#include "HsToCoq/Mtl/Imports.inc"

#define TRANSFORMER T.StateT s
#define NEEDS
#define MAP T.mapStateT
#define LISTEN T.liftListen
#define PASS T.liftPass
#define CATCH T.liftCatch
#include "HsToCoq/Mtl/Lifting.inc"
