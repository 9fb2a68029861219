{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | The instances of the lazy RWST.
module HsToCoq.Mtl.RWS.Lazy () where

import qualified Control.Monad.Trans.RWS.Lazy as T
#include "HsToCoq/Mtl/Imports.inc"

#include "HsToCoq/Mtl/RWS/Body.inc"
