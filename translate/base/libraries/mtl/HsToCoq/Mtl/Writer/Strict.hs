{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | The instances of the strict WriterT.
module HsToCoq.Mtl.Writer.Strict () where

import qualified Control.Monad.Trans.Writer.Strict as T
#include "HsToCoq/Mtl/Imports.inc"

#define TRANSFORMER T.WriterT w
#define NEEDS Monoid w,
#define LIFTS_STATE
#define MAP T.mapWriterT
#define CATCH T.liftCatch
#include "HsToCoq/Mtl/Lifting.inc"
#include "HsToCoq/Mtl/Writer/Own.inc"
