{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | The instances of the CPS RWST.
module HsToCoq.Mtl.RWS.CPS () where

import qualified Control.Monad.Trans.RWS.CPS as T
#include "HsToCoq/Mtl/Imports.inc"

#include "HsToCoq/Mtl/RWS/Body.inc"
