{-# LANGUAGE CPP #-}
-- | The instances of the strict RWST whose classes the Prelude does not load.
module HsToCoq.Transformers.RWS.Strict () where

import Control.Monad.Trans.RWS.Strict
#include "HsToCoq/Transformers/RWS/Body.inc"
