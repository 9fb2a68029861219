{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Unsigned integers of fixed widths.
module GHC.Word
  ( Word, Word8, Word16, Word32, Word64, byteSwap16, byteSwap32, byteSwap64
  , bitReverse8, bitReverse16, bitReverse32, bitReverse64, module Omitted
  ) where

import Data.Bits
import GHC.Base
import GHC.Enum
import GHC.Num
import GHC.Real
import GHC.Show
import HsToCoq.Primitives (applyTimes, unspecified)

{-# FACT type Word8 :: number "wrapping 0 255" #-}
#define TYPE Word8
#define CON W8
#define WIDTH 8
#define LOWEST 0
#define HIGHEST 255
#define MASK 255
#include "HsToCoq/Sized.inc"

{-# FACT type Word16 :: number "wrapping 0 65535" #-}
#define TYPE Word16
#define CON W16
#define WIDTH 16
#define LOWEST 0
#define HIGHEST 65535
#define MASK 65535
#include "HsToCoq/Sized.inc"

{-# FACT type Word32 :: number "wrapping 0 4294967295" #-}
#define TYPE Word32
#define CON W32
#define WIDTH 32
#define LOWEST 0
#define HIGHEST 4294967295
#define MASK 4294967295
#include "HsToCoq/Sized.inc"

{-# FACT type Word64 :: number "wrapping 0 18446744073709551615" #-}
#define TYPE Word64
#define CON W64
#define WIDTH 64
#define LOWEST 0
#define HIGHEST 18446744073709551615
#define MASK 18446744073709551615
#include "HsToCoq/Sized.inc"

-- | Reverses the order of so many groups of bits, each of the given width.
reverseGroups :: Int -> Int -> Int -> Int
{-# FACT reverseGroups :: total #-}
reverseGroups count width number = applyTimes count step (\_ done -> done) number 0
  where
    step :: (Int -> Int -> Int) -> Int -> Int -> Int
    step continue n done = continue (shiftR n width) (shiftL done width .|. n .&. (bit width - 1))

byteSwap16 :: Word16 -> Word16
byteSwap16 (W16 x) = W16 (reverseGroups 2 8 x)

byteSwap32 :: Word32 -> Word32
byteSwap32 (W32 x) = W32 (reverseGroups 4 8 x)

byteSwap64 :: Word64 -> Word64
byteSwap64 (W64 x) = W64 (reverseGroups 8 8 x)

bitReverse8 :: Word8 -> Word8
bitReverse8 (W8 x) = W8 (reverseGroups 8 1 x)

bitReverse16 :: Word16 -> Word16
bitReverse16 (W16 x) = W16 (reverseGroups 16 1 x)

bitReverse32 :: Word32 -> Word32
bitReverse32 (W32 x) = W32 (reverseGroups 32 1 x)

bitReverse64 :: Word64 -> Word64
bitReverse64 (W64 x) = W64 (reverseGroups 64 1 x)
