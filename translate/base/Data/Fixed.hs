{-# LANGUAGE KindSignatures, NoImplicitPrelude, PolyKinds, ScopedTypeVariables #-}
-- | Numbers with a fixed count of decimals, and division for any real type.
module Data.Fixed
  ( div', mod', divMod', Fixed (..), HasResolution (..), showFixed
  , E0, E1, E2, E3, E6, E9, E12, Uni, Deci, Centi, Milli, Micro, Nano, Pico
  ) where

import GHC.Base
import GHC.Enum
import GHC.List
import GHC.Num
import GHC.Real
import GHC.Show

div' :: (Real a, Integral b) => a -> a -> b
div' x y = floor (toRational x / toRational y)

divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' x y = let times = div' x y in (times, x - fromIntegral times * y)

mod' :: Real a => a -> a -> a
{-# FACT div', divMod', mod' :: fails-unless "#2 /= 0" #-}
mod' x y = x - fromInteger (div' x y) * y

-- | A number of steps, each the reciprocal of the resolution.
newtype Fixed (a :: k) = MkFixed Integer
{-# FACT type Fixed :: number rounded #-}

class HasResolution (a :: k) where
  resolution :: p a -> Integer

data E0
type Uni = Fixed E0
instance HasResolution E0 where resolution _ = 1

data E1
type Deci = Fixed E1
instance HasResolution E1 where resolution _ = 10

data E2
type Centi = Fixed E2
instance HasResolution E2 where resolution _ = 100

data E3
type Milli = Fixed E3
instance HasResolution E3 where resolution _ = 1000

data E6
type Micro = Fixed E6
instance HasResolution E6 where resolution _ = 1000000

data E9
type Nano = Fixed E9
instance HasResolution E9 where resolution _ = 1000000000

data E12
type Pico = Fixed E12
instance HasResolution E12 where resolution _ = 1000000000000

-- | The number whose steps a function computes from the resolution.
scaled :: forall a. HasResolution a => (Integer -> Integer) -> Fixed a
scaled steps = MkFixed (steps (resolution (MkFixed 0 :: Fixed a)))

instance Eq (Fixed a) where
  MkFixed x == MkFixed y = x == y

instance Ord (Fixed a) where
  compare (MkFixed x) (MkFixed y) = compare x y

instance Enum (Fixed a) where
  toEnum n = MkFixed (toInteger n)
  fromEnum (MkFixed x) = fromInteger x
  {-# FACT enumFrom :: partial "the list has no end" #-}

instance HasResolution a => Num (Fixed a) where
  MkFixed x + MkFixed y = MkFixed (x + y)
  MkFixed x - MkFixed y = MkFixed (x - y)
  MkFixed x * MkFixed y = scaled (\one -> div (x * y) one)
  negate (MkFixed x) = MkFixed (negate x)
  abs (MkFixed x) = MkFixed (abs x)
  signum (MkFixed x) = scaled (\one -> signum x * one)
  fromInteger n = scaled (\one -> n * one)
  {-# FACT (*) :: irregular #-}

instance HasResolution a => Real (Fixed a) where
  toRational number@(MkFixed x) = x % resolution number

instance HasResolution a => Fractional (Fixed a) where
  MkFixed x / MkFixed y = scaled (\one -> floor (x * one % y))
  fromRational ratio = scaled (\one -> floor (ratio * fromInteger one))

instance HasResolution a => RealFrac (Fixed a) where
  properFraction number@(MkFixed x) = case quotRem x (resolution number) of
    (whole, part) -> (fromInteger whole, MkFixed part)
  {-# FACT properFraction, truncate, round, ceiling, floor :: fails-as fromInteger #-}

instance HasResolution a => Show (Fixed a) where
  showsPrec precedence number@(MkFixed x) =
    showParen (precedence > 6 && x < 0) (showString (showFixed False number))

-- | The flag drops zeros at the end.
showFixed :: HasResolution a => Bool -> Fixed a -> String
{-# FACT showFixed :: total #-}
showFixed trim number@(MkFixed x) = sign ++ show (quot (abs x) one) ++ point
  where
    one = resolution number
    sign = if x < 0 then "-" else ""
    width = length (show (one - 1))
    -- Rounded up, so that reading the digits, which rounds down, gives the number back.
    decimals = div (rem (abs x) one * 10 ^ width + one - 1) one
    digits = drop 1 (show (10 ^ width + decimals))
    kept = if trim then reverse (dropWhile (== '0') (reverse digits)) else digits
    point = if null kept then "" else '.' : kept
