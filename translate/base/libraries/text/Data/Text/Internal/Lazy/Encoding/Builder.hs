{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Lazy texts in builders of bytes.
module Data.Text.Internal.Lazy.Encoding.Builder where

import Data.Text.Internal.Lazy (Text (..))

#include "Data/Text/Builders.inc"
