{-# LANGUAGE CPP #-}
-- | The instances of the lazy StateT whose classes the Prelude does not load.
module HsToCoq.Transformers.State.Lazy () where

import Control.Monad.Trans.State.Lazy
#include "HsToCoq/Transformers/State/Body.inc"
