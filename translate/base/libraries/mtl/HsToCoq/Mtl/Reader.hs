{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | The instances of ReaderT that lift.
module HsToCoq.Mtl.Reader () where

import qualified Control.Monad.Trans.Reader as T
#include "HsToCoq/Mtl/Imports.inc"

#define TRANSFORMER T.ReaderT r
#define NEEDS
#define LIFTS_STATE
#define LISTEN T.mapReaderT
#define PASS T.mapReaderT
#define CATCH T.liftCatch
#include "HsToCoq/Mtl/Lifting.inc"
