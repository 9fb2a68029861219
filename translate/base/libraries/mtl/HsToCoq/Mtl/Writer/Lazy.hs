{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | The instances of the lazy WriterT that lift.
module HsToCoq.Mtl.Writer.Lazy () where

import qualified Control.Monad.Trans.Writer.Lazy as T
#include "HsToCoq/Mtl/Imports.inc"

#define TRANSFORMER T.WriterT w
#define NEEDS Monoid w,
#define LIFTS_STATE
#define MAP T.mapWriterT
#define CATCH T.liftCatch
#include "HsToCoq/Mtl/Lifting.inc"
