{-# LANGUAGE CPP #-}
-- | The instances of the strict WriterT whose classes the Prelude does not load.
module HsToCoq.Transformers.Writer.Strict () where

import Control.Monad.Trans.Writer.Strict
#include "HsToCoq/Transformers/Writer/Body.inc"
