{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Numbers in lazy texts.
module Data.Text.Lazy.Read (Reader, decimal, hexadecimal, signed, rational, double) where

import Data.Text.Internal.Lazy (Text (..))

#include "Data/Text/Readers.inc"
