{-# LANGUAGE NoImplicitPrelude #-}
-- | A builder is the list of bytes that it builds.
module Data.ByteString.Builder.Internal (module Data.ByteString.Builder.Internal, module Omitted) where

import Data.ByteString.Internal (c2w, w2c)
import Data.String (IsString (..))
import GHC.Base
import GHC.List (concatMap, dropWhile, null, reverse)
import GHC.Num
import GHC.Real
import GHC.Show
import GHC.Word (Word8)
import HsToCoq.Primitives (applyTimes)

newtype Builder = Building [Word8]

built :: Builder -> [Word8]
built (Building bytes) = bytes

instance Semigroup Builder where
  x <> y = Building (built x ++ built y)

instance Monoid Builder where
  mempty = Building []

instance IsString Builder where
  fromString cs = Building (concatMap utf8 cs)

instance Show Builder where
  showsPrec _ builder = showList (map w2c (built builder))

flush :: Builder
flush = mempty

-- | So many digits of a number, from the least significant. A negative number is in two's complement.
lowDigits :: Integer -> Int -> Integer -> [Word8]
{-# FACT lowDigits :: total #-}
lowDigits base count = applyTimes count (\higher n -> fromInteger (n `mod` base) : higher (n `div` base)) (\_ -> [])

littleEndian, bigEndian, fixedHex :: Int -> Integer -> Builder
littleEndian size n = Building (lowDigits 256 size n)
bigEndian size n = Building (reverse (lowDigits 256 size n))
fixedHex size n = Building (map hexDigit (reverse (lowDigits 16 size n)))

-- | Of a number of at most 64 bits.
shortestHex :: Integer -> Builder
shortestHex n = Building (map hexDigit (if null digits then [0] else digits))
  where
    digits = dropWhile (\digit -> digit == 0) (reverse (lowDigits 16 16 n))

hexDigit :: Word8 -> Word8
hexDigit n = if n < 10 then c2w '0' + n else c2w 'a' + n - 10

-- | A surrogate is encoded like any other character.
utf8 :: Char -> [Word8]
utf8 c
  | c < '\x80' = [c2w c]
  | c < '\x800' = marked 0xC0 2
  | c < '\x10000' = marked 0xE0 3
  | otherwise = marked 0xF0 4
  where
    marked :: Word8 -> Int -> [Word8]
    marked first size = case reverse (lowDigits 64 size (toInteger (ord c))) of
      [] -> []
      high : others -> first + high : map (\bits -> 0x80 + bits) others
