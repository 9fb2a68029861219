-- | Fractions whose terms overflow, beside those that cannot, through functions for both.
module RatioOverflow (result) where

import Data.Int
import Data.Ratio
import Data.Word
import Numeric.Natural

terms :: Integral a => Ratio a -> [Integer]
terms x = [toInteger (numerator x), toInteger (denominator x)]

mean x y = (x % 3 + y % 7) / 2

harmonic :: Fractional a => a
harmonic = sum [1 / fromInteger n | n <- [1 .. 6]]

result :: [Integer]
result = concat
  [ terms (mean 100 (100 :: Int8)), terms (mean 100 (100 :: Word8)), terms (mean 100 (100 :: Int))
  , terms (mean 100 (100 :: Natural)), terms (mean 100 100), terms (1 % 100 * (1 % 2) :: Ratio Int8)
  , terms (harmonic :: Ratio Int8), terms (harmonic :: Rational), [round (mean 5 5), floor (mean 90 (1 :: Int8))]
  , concatMap terms (take 2 [1 / 2, 1 / 3 .. ] ++ [1, 1 / 2 .. -1 / 4 :: Rational]), terms (stepped !! 2) ]
  where
    stepped = [1 / 2, 1 .. 3] :: [Ratio Int16]
