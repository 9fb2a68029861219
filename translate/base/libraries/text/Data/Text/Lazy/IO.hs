{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Input and output of lazy texts.
module Data.Text.Lazy.IO where

import Data.Text.Internal.Lazy (Text)

#include "Data/Text/IO.inc"
