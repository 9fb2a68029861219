{-# LANGUAGE CPP, NoImplicitPrelude, PatternSynonyms, ViewPatterns #-}
-- | Strict texts.
module Data.Text (Text, StrictText, module Data.Text, module Data.Text.Internal.Case, module Omitted) where

import Data.Text.Internal (StrictText, Text (..))
import Data.Text.Internal.Case

#define SIZE Int
#define TO_INT(n) n
#define TO_SIZE(n) n
#include "Data/Text/Operations.inc"

copy :: Text -> Text
copy t = t

foldr' :: (Char -> a -> a) -> a -> Text -> a
{-# FACT foldr' :: recent #-}
foldr' f z t = foldr f z t

findIndex :: (Char -> Bool) -> Text -> Maybe Int
findIndex p t = List.findIndex p (unpack t)
