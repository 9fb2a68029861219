{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | The instances of the strict RWST.
module HsToCoq.Mtl.RWS.Strict () where

import qualified Control.Monad.Trans.RWS.Strict as T
#include "HsToCoq/Mtl/Imports.inc"

#include "HsToCoq/Mtl/RWS/Body.inc"
