{-# LANGUAGE CPP, NoImplicitPrelude, PatternSynonyms, ViewPatterns #-}
-- | Lazy texts. Infinite ones are left out.
module Data.Text.Lazy
  ( Text, LazyText, module Data.Text.Lazy, module Data.Text.Internal.Lazy.Case, module Omitted
  ) where

import qualified Data.Text.Internal as Strict
import Data.Text.Internal.Lazy (LazyText, Text (..))
import Data.Text.Internal.Lazy.Case
import GHC.Int (Int64)
import HsToCoq.Chunks (chunks)

#define LAZY
#define SIZE Int64
#define TO_INT(n) (fromIntegral (n) :: Int)
#define TO_SIZE(n) fromIntegral (n)
#include "Data/Text/Operations.inc"

fromStrict :: Strict.Text -> Text
fromStrict (Strict.OfChars cs) = OfChars cs

toStrict :: Text -> Strict.Text
toStrict t = Strict.OfChars (unpack t)

fromChunks :: [Strict.Text] -> Text
fromChunks ts = concat (List.map fromStrict ts)

toChunks :: Text -> [Strict.Text]
toChunks t = List.map Strict.OfChars (chunks (unpack t))

foldrChunks :: (Strict.Text -> a -> a) -> a -> Text -> a
foldrChunks f z t = List.foldr f z (toChunks t)

foldlChunks :: (a -> Strict.Text -> a) -> a -> Text -> a
foldlChunks f z t = List.foldl f z (toChunks t)

-- Left out

repeat :: Char -> Text
cycle :: Text -> Text
iterate :: (Char -> Char) -> Char -> Text
