module BitPatterns (checks) where

import Check
import Data.Bits
import Data.Int
import Data.Word
import Numeric.Natural

logic :: Bits a => a -> a -> [a]
logic x y = [x .&. y, x .|. y, xor x y]

places :: Bits a => a -> Int -> ([a], Bool)
places x n =
  ( [ shiftL x n, shiftR x n, shift x n, shift x (negate n), unsafeShiftL x n, unsafeShiftR x n
    , setBit x n, clearBit x n, complementBit x n, bit n ]
  , testBit x n )

widths :: FiniteBits a => a -> ([a], [Int], Bool)
widths x =
  ( [complement x, rotate x 3, rotateL x 70, rotateR x 1, zeroBits]
  , [popCount x, countLeadingZeros x, countTrailingZeros x, finiteBitSize x, bitSize x]
  , isSigned x )

sized :: (Show a, Bounded a, Integral a, FiniteBits a) => String -> a -> Check
sized name zero = check name
  ( [zero, minBound, maxBound, succ zero]
  , each values $ \x -> [x + 100, x - 100, x * x, negate x, abs x, signum x, div x 7, rem x 7]
  , each few widths
  , each few $ \x -> (places x 7, logic x 90, shiftL x 70, shiftR x 70, compare x 1, toRational x) )
  where
    values = map fromInteger wide `asTypeOf` [zero]
    few = [values !! 1, last values]

checks :: [Check]
checks =
  [ check "Int" (both counts ints logic, both counts [0, 3] places, each ints widths)
  , check "Integer" $ each wide $ \x -> (logic x (-90), complement x, popCount x, rotate x 3, bitSizeMaybe x)
  , check "Word" $ each (map (fromIntegral . abs) counts) $ \x -> (logic x (6 :: Word), places x 3, widths x)
  , check "Natural" $ each (map (fromIntegral . abs) counts) $ \x -> (logic x (6 :: Natural), places x 3)
  , check "Bool" $ both [False, True] [0, 1] $ \x n -> (logic x (n == 0), places x n, widths x)
  , check "defaults" $ each ints $ \n -> let x = fromIntegral n :: Int16 in
      (bitDefault 3 `asTypeOf` x, testBitDefault x 2, popCountDefault x)
  , check "toIntegralSized" $ each wide $ \x ->
      (toIntegralSized x :: Maybe Int8, toIntegralSized x :: Maybe Word32, toIntegralSized x :: Maybe Int)
  , check "reversals" $ each wide $ \x ->
      ( (byteSwap16 (fromInteger x), byteSwap32 (fromInteger x), byteSwap64 (fromInteger x))
      , (bitReverse8 (fromInteger x), bitReverse16 (fromInteger x))
      , (bitReverse32 (fromInteger x), bitReverse64 (fromInteger x)) )
  , check "ranges" ([250 :: Word8 ..], [5, 3 :: Word8 ..], [120, 123 :: Int8 ..], [-3 .. 2 :: Int8])
  , sized "Word8" (0 :: Word8), sized "Word16" (0 :: Word16)
  , sized "Word32" (0 :: Word32), sized "Word64" (0 :: Word64)
  , sized "Int8" (0 :: Int8), sized "Int16" (0 :: Int16)
  , sized "Int32" (0 :: Int32), sized "Int64" (0 :: Int64)
  ]
