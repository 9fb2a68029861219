{-# LANGUAGE NoImplicitPrelude #-}
-- | Division and fractions. Every @Ratio a@ is Coq's @Q@, in lowest terms.
module GHC.Real
  ( Real (..), Integral (..), Fractional (..), RealFrac (..), Ratio, Rational
  , (%), numerator, denominator, fromIntegral, realToFrac, even, odd
  , (^), (^^), gcd, lcm, ratioPrec, ratioPrec1
  , module Omitted
  ) where

import GHC.Classes
import GHC.Enum
import GHC.Num
import GHC.Types

infixr 8 ^, ^^
infixl 7 /, %, `quot`, `rem`, `div`, `mod`

data Ratio a

type Rational = Ratio Integer

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  quot x y = case quotRem x y of (q, _) -> q
  rem x y = case quotRem x y of (_, r) -> r
  div x y = case divMod x y of (q, _) -> q
  mod x y = case divMod x y of (_, r) -> r
  divMod x y = case quotRem x y of
    (q, r) -> if signum r == negate (signum y) then (q - 1, r + y) else (q, r)

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  x / y = x * recip y
  recip x = 1 / x

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate x = case properFraction x of (whole, _) -> whole
  floor x = case properFraction x of (whole, part) -> if part < 0 then whole - 1 else whole
  ceiling x = case properFraction x of (whole, part) -> if part > 0 then whole + 1 else whole
  round x = case properFraction x of
    (whole, part) ->
      let twice = abs (part + part)
      in if twice < 1 || (twice == 1 && even whole) then whole
         else if part < 0 then whole - 1 else whole + 1

(%) :: Integral a => a -> a -> Ratio a

numerator, denominator :: Num a => Ratio a -> a

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral x = fromInteger (toInteger x)

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = fromRational (toRational x)

even, odd :: Integral a => a -> Bool
even n = rem n 2 == 0
odd n = not (even n)

(^) :: (Num a, Integral b) => a -> b -> a

(^^) :: (Fractional a, Integral b) => a -> b -> a

gcd, lcm :: Integral a => a -> a -> a

ratioPrec, ratioPrec1 :: Int

instance Real Int
instance Real Integer
instance Real Word
instance Real Natural
instance Integral Int
instance Integral Integer
instance Integral Word
instance Integral Natural

instance Eq (Ratio a)
instance Ord (Ratio a)
instance Num (Ratio a)
instance Real (Ratio a)
instance Enum (Ratio a)
instance Fractional (Ratio a)
instance RealFrac (Ratio a)
