{-# LANGUAGE CPP #-}
-- | The instances of the lazy WriterT whose classes the Prelude does not load.
module HsToCoq.Transformers.Writer.Lazy () where

import Control.Monad.Trans.Writer.Lazy
#include "HsToCoq/Transformers/Writer/Body.inc"
