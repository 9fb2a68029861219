{-# LANGUAGE FlexibleInstances, NoImplicitPrelude #-}
-- | Division and fractions. Every @Ratio a@ is Coq's @Q@, in lowest terms.
module GHC.Real
  ( Real (..), Integral (..), Fractional (..), RealFrac (..), Ratio, Rational
  , (%), numerator, denominator, fromIntegral, realToFrac, even, odd
  , (^), (^^), gcd, lcm, ratioPrec, ratioPrec1
  , bySquaring, gcdByRem, rawFraction, rawParts
  , module Omitted
  ) where

import GHC.Classes
import GHC.Enum
import GHC.Num
import GHC.Types
import HsToCoq.Primitives (listMap)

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
{-# FACT (%) :: exact HsToCoq.Instances.Fractions.divided; rests-on Integral #-}

-- | The fraction of just these terms. An overflow can leave a negative denominator.
rawFraction :: Integral a => a -> a -> Ratio a
{-# FACT rawFraction :: calls "toInteger fromInteger" #-}

rawParts :: Ratio a -> (Integer, Integer)

numerator, denominator :: Num a => Ratio a -> a
{-# FACT numerator, denominator :: calls fromInteger; asks-more #-}
{-# FACT denominator :: gives "1 *" #-}

fromIntegral :: (Integral a, Num b) => a -> b
{-# FACT fromIntegral :: computes conversion; hands-on; wraps-as fromIntegralWrapping #-}
fromIntegral x = fromInteger (toInteger x)

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = fromRational (toRational x)

even, odd :: Integral a => a -> Bool
even n = rem n 2 == 0
odd n = not (even n)

(^) :: (Num a, Integral b) => a -> b -> a
{-# FACT (^) :: computes power; fails-unless "#2 >= 0"; calls "* fromInteger toInteger" #-}
{-# FACT (^) :: exact HsToCoq.Exact.Numbers.power; rests-on Num; agrees-up-to 2 2 #-}

(^^) :: (Fractional a, Integral b) => a -> b -> a
{-# FACT (^^) :: fails-unless "#2 >= 0 || #1 /= 0 && #2 > own-min"; calls "* fromInteger toInteger >= negate recip" #-}
{-# FACT (^^) :: exact HsToCoq.Exact.Numbers.signedPower; rests-on Fractional #-}

-- | So many copies of a value, joined in GHC's grouping. Opaque for fewer than one.
bySquaring :: (a -> a -> a) -> Integer -> a -> a
{-# FACT bySquaring :: fails-unless "#2 > 0" #-}

gcd, lcm, gcdByRem, lcmByRem :: Integral a => a -> a -> a
{-# FACT gcd :: computes gcd; calls "fromInteger toInteger" #-}
{-# FACT lcm :: hands-on; fails-as "quot #1 nonzero"; calls "fromInteger toInteger == abs *" #-}
{-# FACT gcd :: exact GHC.Real.gcdByRem; rests-on Integral #-}
{-# FACT lcm :: exact GHC.Real.lcmByRem; rests-on Integral #-}
{-# FACT gcdByRem :: calls "fromInteger toInteger == abs rem" #-}
{-# FACT lcmByRem :: calls "fromInteger toInteger == abs *"; fails-as "quot #1 nonzero" #-}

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

-- These cannot overflow. HsToCoq.Instances.Fractions has the instances for other types.

instance {-# INCOHERENT #-} Ord (Ratio Integer)
instance {-# INCOHERENT #-} Num (Ratio Integer)
instance {-# INCOHERENT #-} Real (Ratio Integer)
instance {-# INCOHERENT #-} Fractional (Ratio Integer)
instance {-# INCOHERENT #-} RealFrac (Ratio Integer) where
  {-# FACT properFraction, truncate, round, ceiling, floor :: fails-as fromInteger #-}
instance {-# INCOHERENT #-} Enum (Ratio Integer) where
  {-# FACT enumFrom :: partial "the list is too long for Coq, or has no end" #-}
  {-# FACT enumFromThen :: exact GHC.Real.fractionsFromThen #-}
  {-# FACT enumFromThenTo :: exact GHC.Real.fractionsFromThenTo #-}

instance {-# INCOHERENT #-} Ord (Ratio Int)
instance {-# INCOHERENT #-} Num (Ratio Int)
instance {-# INCOHERENT #-} Real (Ratio Int)
instance {-# INCOHERENT #-} Fractional (Ratio Int)
instance {-# INCOHERENT #-} RealFrac (Ratio Int) where
  {-# FACT properFraction, truncate, round, ceiling, floor :: fails-as fromInteger #-}
instance {-# INCOHERENT #-} Enum (Ratio Int) where
  {-# FACT enumFrom :: partial "the list is too long for Coq, or has no end" #-}
  {-# FACT enumFromThen :: exact GHC.Real.fractionsFromThen #-}
  {-# FACT enumFromThenTo :: exact GHC.Real.fractionsFromThenTo #-}

fractionsFromThen :: Num a => a -> a -> [a]
{-# FACT fractionsFromThen :: endless #-}
fractionsFromThen x y = listMap (\n -> x + fromInteger n * (y - x)) (enumFrom 0)

fractionsFromThenTo :: Ratio a -> Ratio a -> Ratio a -> [Ratio a]
{-# FACT fractionsFromThenTo :: fails-unless "#1 /= #2" #-}
