{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Input and output of UTF-8.
module Data.Text.IO.Utf8 where

import Data.Text.Internal (Text)

#include "Data/Text/IO.inc"
