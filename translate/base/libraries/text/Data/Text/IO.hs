{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Input and output of strict texts.
module Data.Text.IO where

import Data.Text.Internal (Text)

#include "Data/Text/IO.inc"

hGetChunk :: Handle -> IO Text
