{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | A text is a list of characters, none of which is a surrogate.
module Data.Text.Internal (Text (..), StrictText, safe, module Omitted) where

import Data.String (IsString (..))
import GHC.Base
import GHC.Show

-- | Whether a text can hold it. In Coq a character may also be past the last code point.
isScalar :: Char -> Bool
isScalar c = c < '\xD800' || (c >= '\xE000' && c <= '\x10FFFF')

-- | What a character becomes when it is put in a text.
safe :: Char -> Char
safe c = if isScalar c then c else '\xFFFD'

#include "Data/Text/Type.inc"

type StrictText = Text
{-# FACT type StrictText :: recent #-}
