{-# LANGUAGE CPP #-}
-- | The instances of the lazy RWST whose classes the Prelude does not load.
module HsToCoq.Transformers.RWS.Lazy () where

import Control.Monad.Trans.RWS.Lazy
#include "HsToCoq/Transformers/RWS/Body.inc"
