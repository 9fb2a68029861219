{-# LANGUAGE NoImplicitPrelude #-}
-- | What the Char8 modules share and do not export.
module Data.ByteString.Internal.Char8 where

import Data.ByteString.Internal (c2w, w2c)
import Data.OldList
import GHC.Base
import GHC.Num
import GHC.Real
import GHC.Word (Word8)

onBytes :: (Char -> Char -> Char) -> Word8 -> Word8 -> Word8
onBytes f x y = c2w (f (w2c x) (w2c y))

unsignedNumber, signedNumber :: [Word8] -> Maybe (Integer, [Word8])
unsignedNumber bytes = case span (\byte -> w2c byte >= '0' && w2c byte <= '9') bytes of
  ([], _) -> Nothing
  (digits, rest) -> Just (foldl' (\n digit -> 10 * n + toInteger digit - 48) 0 digits, rest)
signedNumber [] = Nothing
signedNumber (first : others)
  | w2c first == '+' = unsignedNumber others
  | w2c first == '-' = fmap (\(n, rest) -> (negate n, rest)) (unsignedNumber others)
  | otherwise = unsignedNumber (first : others)

-- | The number at another type, if it fits.
exactly :: (Integral a, Integral b) => Maybe (a, rest) -> Maybe (b, rest)
exactly Nothing = Nothing
exactly (Just (n, rest)) = if toInteger converted == toInteger n then Just (converted, rest) else Nothing
  where
    converted = fromIntegral n
