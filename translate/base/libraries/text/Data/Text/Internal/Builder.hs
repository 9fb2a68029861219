{-# LANGUAGE NoImplicitPrelude #-}
-- | A builder is the lazy text that it builds.
module Data.Text.Internal.Builder
  ( Builder, LazyTextBuilder, toLazyText, toLazyTextWith, singleton, fromText, fromLazyText, fromString, flush
  , module Omitted
  ) where

import qualified Data.String as String
import qualified Data.Text.Internal as Strict
import qualified Data.Text.Internal.Lazy as Lazy
import GHC.Base
import GHC.Show

newtype Builder = Building Lazy.Text

type LazyTextBuilder = Builder
{-# FACT type LazyTextBuilder :: recent #-}

toLazyText :: Builder -> Lazy.Text
toLazyText (Building t) = t

toLazyTextWith :: Int -> Builder -> Lazy.Text
{-# FACT toLazyTextWith :: fails-unless "#1 >= 0" #-}
toLazyTextWith _ = toLazyText

fromLazyText :: Lazy.Text -> Builder
fromLazyText = Building

fromText :: Strict.Text -> Builder
fromText (Strict.OfChars cs) = Building (Lazy.OfChars cs)

fromString :: String -> Builder
fromString cs = Building (String.fromString cs)

singleton :: Char -> Builder
singleton c = fromString [c]

flush :: Builder
flush = Building mempty

instance Eq Builder where
  x == y = toLazyText x == toLazyText y

instance Ord Builder where
  compare x y = compare (toLazyText x) (toLazyText y)

instance Show Builder where
  showsPrec precedence x = showsPrec precedence (toLazyText x)

instance String.IsString Builder where
  fromString = fromString

instance Semigroup Builder where
  x <> y = Building (toLazyText x <> toLazyText y)

instance Monoid Builder where
  mempty = Building mempty
