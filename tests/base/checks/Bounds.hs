-- | The sized types at their bounds, alone and inside fractions, ranges and arrays.
module Bounds (checks) where

import Check
import Data.Bits
import Data.Fixed
import Data.Int
import Data.Ix
import Data.List
import Data.Ratio
import Data.Semigroup
import Data.Word
import Numeric

edges :: (Bounded a, Num a) => [a]
edges = [minBound, minBound + 1, 0 - 3, 2, maxBound - 1, maxBound]

-- | Haskell throws on the rest.
divides :: (Bounded a, Integral a) => a -> a -> Bool
divides x y = y /= 0 && (y + 1 /= 0 || x /= minBound || x == 0)

sized :: (Bounded a, Integral a, FiniteBits a, Ix a, Show a) => String -> a -> [Check]
sized name top =
  [ check (name ++ " division") [(quotRem x y, divMod x y, div x y, mod x y) | x <- ends, y <- xs, divides x y]
  , check (name ++ " signs") $ each xs $ \x -> (abs x, negate x, signum x, even x, x ^ (3 :: Int), sum [x, x], toRational x)
  , check (name ++ " Ix") (range (top - 1, top), inRange (low, top) 0, index (top - 3, top) top, rangeSize (low, low + 2))
  , check (name ++ " bits") $ each xs $ \x ->
      (shiftL x width, shiftR x width, rotateL x (width + 1), bitSize x, toIntegralSized x :: Maybe Int8)
  , check (name ++ " counts") (genericLength (replicate 130 ()) `asTypeOf` top, genericTake top "ab", genericDrop low "ab")
  , check (name ++ " digits") (showHex top "", showSigned showInt 7 (low + 1) "", fst (head (readDec "300")) `asTypeOf` top)
  , check (name ++ " rounding") $ each [255 / 2, -257 / 2, 511 / 2 :: Rational] $ \x ->
      [truncate x, round x, floor x, ceiling x, top]
  ]
  where
    low = minBound `asTypeOf` top
    width = finiteBitSize top
    xs = edges `asTypeOf` [top]
    ends = [low, 0 - 6, top]

ranges :: (Bounded a, Integral a) => a -> [[Integer]]
ranges top = map (map toInteger)
  [ [top - 1 ..], [top - 4, top - 2 ..], [low + 5, low + 3 ..], [low + 2, low + 1 .. low]
  , [low, top ..], [top, low ..], [low, low + div top 2 .. top], [top, top - div top 2 .. low] ]
  where
    low = minBound `asTypeOf` top

divisors :: (Bounded a, Integral a) => a -> [[Integer]]
divisors top = both [minBound, 0 - 6, top] edges $ \x y -> map toInteger (gcd x y : [lcm x y | divides x (gcd x y)])

fractions :: (Integral a, Show a) => String -> [Ratio a] -> [Check]
fractions name xs =
  [ check (name ++ " order") $ both xs xs $ \x y -> (x == y, x < y, x <= y, x > y, compare x y, max x y)
  , check (name ++ " sums") $ both xs xs $ \x y -> (x + y, x - y)
  , check (name ++ " products") $ both xs xs $ \x y -> (x * y, x / y, x * y == y * x, toRational x)
  , check (name ++ " signs") $ each xs $ \x -> (negate x, abs x, signum x, recip x, succ x, pred x)
  , check (name ++ " powers") $ each xs $ \x -> (x ^ (3 :: Int), x ^^ (-2 :: Int))
  , check (name ++ " rounding") $ each xs $ \x ->
      (properFraction x `asTypeOf` (0 :: Int, x), [truncate x, round x, floor x, ceiling x :: Int], fromEnum x)
  , check (name ++ " containers") (sort xs, maximum xs, sum xs, [Just (head xs)] < [Just (last xs)])
  , check (name ++ " conversions") [300, 0.3, fromRational (301 % 7), toEnum 200, head xs]
  ]

checks :: [Check]
checks = concat
  [ sized "Int8" (maxBound :: Int8), sized "Word8" (maxBound :: Word8), sized "Int32" (maxBound :: Int32)
  , sized "Int64" (maxBound :: Int64), sized "Word64" (maxBound :: Word64)
  , fractions "Ratio Int8" [100 % 3, 101 % 2, (-7) % 9, 1 % 125 :: Ratio Int8]
  , fractions "Ratio Word8" [200 % 3, 5 % 7, 255 % 2 :: Ratio Word8]
  , [ check "ranges" (ranges (maxBound :: Int8), ranges (maxBound :: Word8), ranges (maxBound :: Int64))
    , check "gcd" (divisors (maxBound :: Int8), divisors (maxBound :: Word8), divisors (maxBound :: Int64))
    , check "lowest fraction" [2 % minBound, minBound % 2, minBound % (-3), 1 % minBound :: Ratio Int8]
    , check "fraction steps" ([1 / 2, 1 .. 5 / 2 :: Rational], [2, 4 / 3 .. 0 :: Rational], fromEnum (-7 / 2 :: Rational))
    , check "sized fraction steps" ([1 / 2 .. 3 :: Ratio Int8], [1 / 2, 1 .. 2 :: Ratio Word8])
    , check "Fixed" ([0.5, 1 .. 2 :: Deci], [1 .. 1.2 :: Deci], succ 1 :: Deci, product [0.5, 0.5, 4 :: Deci], product (Just (0.5 :: Deci)))
    , check "Min" (mempty :: Min Int8, mempty :: Max Word8, stimes (200 :: Word8) (Sum (1 :: Int8)))
    ]
  ]
