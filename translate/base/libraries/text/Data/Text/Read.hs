{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Numbers in strict texts.
module Data.Text.Read (Reader, decimal, hexadecimal, signed, rational, double) where

import Data.Text.Internal (Text (..))

#include "Data/Text/Readers.inc"
