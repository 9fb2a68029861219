{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Strict texts in builders of bytes.
module Data.Text.Internal.Encoding.Builder where

import Data.Text.Internal (Text (..))

#include "Data/Text/Builders.inc"
