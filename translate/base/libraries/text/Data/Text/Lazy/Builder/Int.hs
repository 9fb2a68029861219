{-# LANGUAGE NoImplicitPrelude #-}
-- | Whole numbers in a builder.
module Data.Text.Lazy.Builder.Int (decimal, hexadecimal) where

import Data.Text.Internal.Builder (Builder, fromString)
import GHC.Real
import GHC.Show
import Numeric (showHex)

decimal, hexadecimal :: Integral a => a -> Builder
{-# FACT hexadecimal :: fails-unless "#1 >= 0" #-}
decimal n = fromString (show (toInteger n))
hexadecimal n = fromString (showHex (toInteger n) "")
