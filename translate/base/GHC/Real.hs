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
{-# FACT type Ratio :: number fraction #-}

type Rational = Ratio Integer

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational
  {-# FACT toRational :: computes conversion #-}

{-# FACT type Integral :: number whole #-}
class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  {-# FACT quot, rem, div, mod, quotRem, divMod :: fails-unless "#2 /= 0" #-}
  {-# FACT quot, div, quotRem, divMod :: fails-unless "#1 > min || #2 /= -1"; exact-if "#1 > min || #2 /= -1" #-}
  {-# FACT quot :: computes quot #-}
  {-# FACT rem :: computes rem #-}
  {-# FACT div :: computes div #-}
  {-# FACT mod :: computes mod #-}
  toInteger :: a -> Integer
  {-# FACT toInteger :: computes conversion #-}
  quot x y = case quotRem x y of (q, _) -> q
  rem x y = case quotRem x y of (_, r) -> r
  div x y = case divMod x y of (q, _) -> q
  mod x y = case divMod x y of (_, r) -> r
  divMod x y = case quotRem x y of
    (q, r) -> if signum r == negate (signum y) then (q - 1, r + y) else (q, r)

class Num a => Fractional a where
  (/) :: a -> a -> a
  {-# FACT (/) :: fails-unless "#2 /= 0" #-}
  recip :: a -> a
  {-# FACT recip :: fails-unless "#1 /= 0" #-}
  fromRational :: Rational -> a
  {-# FACT fromRational :: computes conversion #-}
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
{-# FACT (%) :: fails-unless "#2 /= 0"; calls toInteger #-}

numerator, denominator :: Num a => Ratio a -> a
{-# FACT numerator, denominator :: calls fromInteger #-}
{-# FACT denominator :: gives "1 *" #-}

fromIntegral :: (Integral a, Num b) => a -> b
{-# FACT fromIntegral :: computes conversion; hands-on #-}
fromIntegral x = fromInteger (toInteger x)

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = fromRational (toRational x)

even, odd :: Integral a => a -> Bool
even n = rem n 2 == 0
odd n = not (even n)

(^) :: (Num a, Integral b) => a -> b -> a
{-# FACT (^) :: computes power; fails-unless "#2 >= 0"; calls "* fromInteger toInteger" #-}

(^^) :: (Fractional a, Integral b) => a -> b -> a
{-# FACT (^^) :: fails-unless "#1 /= 0 || #2 >= 0"; calls "* fromInteger toInteger >= negate recip" #-}

gcd, lcm :: Integral a => a -> a -> a
{-# FACT gcd :: computes gcd; calls "fromInteger toInteger" #-}
{-# FACT lcm :: hands-on; fails-as "quot #1 nonzero"; calls "fromInteger toInteger == abs *" #-}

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
instance Enum (Ratio a) where
  {-# FACT enumFrom :: partial "the list is too long for Coq, or has no end" #-}
  {-# FACT fromEnum :: partial "Coq leaves it opaque" #-}
instance Fractional (Ratio a)
instance RealFrac (Ratio a) where
  {-# FACT properFraction, truncate, round, ceiling, floor :: fails-as fromInteger #-}
