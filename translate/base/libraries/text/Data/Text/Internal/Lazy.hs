{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | A lazy text is a list of characters too. It is finite, and does not record its chunks.
module Data.Text.Internal.Lazy (Text (..), LazyText, module Omitted) where

import Data.String (IsString (..))
import Data.Text.Internal (safe)
import GHC.Base
import GHC.Show

#include "Data/Text/Type.inc"

type LazyText = Text
{-# FACT type LazyText :: recent #-}
