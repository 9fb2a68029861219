{-# LANGUAGE NoImplicitPrelude #-}
-- | Fractions whose terms may overflow, and so are computed in their own type.
-- An overflow can throw. The facts say so by `succ`, which may fail at just the
-- types that overflow.
module HsToCoq.Instances.Fractions (divided) where

import GHC.Base
import GHC.Enum
import GHC.Num
import GHC.Real
import HsToCoq.Primitives (recurse, unspecified)

reduced, divided :: Integral a => a -> a -> Ratio a
reduced n d
  | d == 0 = unspecified (rawFraction n 1)
  | otherwise = let common = gcdByRem n d in rawFraction (quot n common) (quot d common)
{-# FACT divided :: fails-unless "#2 /= 0"; fails-as "quot #1 nonzero"; fails-as "quot #2 nonzero" #-}
divided n d = reduced (n * signum d) (abs d)

-- | The numerator of the first, over the product of the denominators.
across :: Integral a => Ratio a -> Ratio a -> a
across x y = numerator x * denominator y

instance Integral a => Ord (Ratio a) where
  x <= y = across x y <= across y x
  x < y = across x y < across y x
  {-# FACT (<) :: irregular #-}

instance Integral a => Num (Ratio a) where
  x + y = reduced (across x y + across y x) (denominator x * denominator y)
  x - y = reduced (across x y - across y x) (denominator x * denominator y)
  x * y = reduced (numerator x * numerator y) (denominator x * denominator y)
  negate x = rawFraction (negate (numerator x)) (denominator x)
  abs x = rawFraction (abs (numerator x)) (denominator x)
  signum x = rawFraction (signum (numerator x)) 1
  fromInteger n = rawFraction (fromInteger n) 1
  {-# FACT (+) :: irregular #-}
  {-# FACT (+), (-), (*) :: fails-as succ #-}
  {-# FACT (-) :: fails-as - #-}
  {-# FACT negate :: fails-as negate #-}
  {-# FACT fromInteger :: fails-as "fromInteger #1" #-}

instance Integral a => Real (Ratio a) where
  toRational x = rawFraction (toInteger (numerator x)) (toInteger (denominator x))
  {-# FACT toRational :: fails-as succ #-}

instance Integral a => Fractional (Ratio a) where
  x / y = divided (across x y) (denominator x * numerator y)
  recip x
    | numerator x == 0 = unspecified x
    | numerator x < 0 = rawFraction (negate (denominator x)) (negate (numerator x))
    | otherwise = rawFraction (denominator x) (numerator x)
  fromRational q = case rawParts (fromRational q :: Rational) of
    (n, d) -> divided (fromInteger n) (fromInteger d)
  {-# FACT (/) :: irregular #-}
  {-# FACT (/), fromRational :: fails-as succ #-}
  {-# FACT fromRational :: fails-as fromInteger #-}

instance Integral a => RealFrac (Ratio a) where
  properFraction x = case quotRem (numerator x) (denominator x) of
    (whole, part) -> (fromIntegral whole, rawFraction part (denominator x))
  round x = case properFraction x of
    (whole, part) ->
      let side = compare (abs part) (rawFraction 1 2)
      in if side == LT || (side == EQ && even whole) then whole
         else if x < 0 then whole - 1 else whole + 1
  {-# FACT properFraction, truncate, round, ceiling, floor :: fails-as fromInteger; fails-as succ #-}

-- | The values that a function gives for 0, 1, 2 and so on, while they pass a test.
countWhile :: Num a => (a -> Bool) -> (a -> a) -> [a]
countWhile passes value =
  recurse (\_ -> unspecified []) (\more n -> if passes (value n) then value n : more (n + 1) else []) 0

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum x = fromInteger (truncate x)
  {-# FACT succ, pred, fromEnum :: fails-as succ #-}
  {-# FACT pred :: fails-as - #-}
  {-# FACT toEnum :: fails-as "fromInteger #1" #-}
  enumFrom x = x : x + 1 : unspecified []
  {-# FACT enumFrom :: partial "the list has no end" #-}
  {-# FACT enumFromTo :: fuelled "an overflow may keep it from ending" #-}
  enumFromTo x limit = countWhile (<= limit + 1 / 2) (x +)
  {-# FACT enumFromThen :: exact GHC.Real.fractionsFromThen #-}
  enumFromThenTo x y limit =
    let edge = limit + (y - x) / 2
    in countWhile (if y >= x then (<= edge) else (>= edge)) (\n -> x + n * (y - x))
