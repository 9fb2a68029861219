{-# LANGUAGE CPP #-}
-- | The instances of the strict StateT whose classes the Prelude does not load.
module HsToCoq.Transformers.State.Strict () where

import Control.Monad.Trans.State.Strict
#include "HsToCoq/Transformers/State/Body.inc"
