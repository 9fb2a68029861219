{-# LANGUAGE NoImplicitPrelude #-}
-- | Enumerations. An endless one is opaque in Coq, never cut short.
module GHC.Enum
  ( Bounded (..), Enum (..), boundedEnumFrom, boundedEnumFromThen, eftInt
  , module Omitted
  ) where

import GHC.Num
import GHC.Types
import HsToCoq.Primitives

class Bounded a where
  minBound, maxBound :: a
  {-# FACT minBound :: computes min-bound; exact-if false #-}
  {-# FACT maxBound :: computes max-bound; exact-if false #-}

class Enum a where
  succ, pred :: a -> a
  {-# FACT succ :: computes successor; fails-unless "#1 < max" #-}
  {-# FACT pred :: computes predecessor; fails-unless "#1 > min" #-}
  toEnum :: Int -> a
  {-# FACT toEnum :: fails-unless "#1 >= min && #1 <= max" #-}
  fromEnum :: a -> Int
  {-# FACT fromEnum :: hands-on #-}
  enumFrom :: a -> [a]
  {-# FACT enumFrom :: enumerates #-}
  enumFromTo, enumFromThen :: a -> a -> [a]
  {-# FACT enumFromTo :: computes range #-}
  {-# FACT enumFromThen :: enumerates; fails-unless "#1 /= #2"; fails-as "enumFrom #1" #-}
  enumFromThenTo :: a -> a -> a -> [a]
  {-# FACT enumFromThenTo :: computes steps; fails-unless "#1 /= #2" #-}
  {-# FACT enumFrom :: exact GHC.Enum.enumFromDefault; rests-on Enum #-}
  {-# FACT enumFromThen :: exact GHC.Enum.enumFromThenDefault; rests-on Enum #-}
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = listMap toEnum (endless (fromEnum x) 1)
  enumFromTo x y = listMap toEnum (eftInt (fromEnum x) (fromEnum y))
  enumFromThen x y =
    listMap toEnum (stepsWithin (fromEnum x) (fromEnum y) (listMap fromEnum (enumFrom x)))
  enumFromThenTo x y z = listMap toEnum (stepsTo (fromEnum x) (fromEnum y) (fromEnum z))

enumFromDefault :: Enum a => a -> [a]
enumFromDefault x = listMap toEnum (enumFrom (fromEnum x))

enumFromThenDefault :: Enum a => a -> a -> [a]
enumFromThenDefault x y = listMap toEnum (enumFromThen (fromEnum x) (fromEnum y))
{-# FACT enumFromDefault, enumFromThenDefault :: endless #-}

eftInt, endless :: Int -> Int -> [Int]
{-# FACT endless :: partial "the list has no end" #-}

stepsTo :: Int -> Int -> Int -> [Int]

stepsWithin :: Int -> Int -> [Int] -> [Int]

boundedEnumFrom :: (Enum a, Bounded a) => a -> [a]
{-# FACT boundedEnumFrom :: calls "toEnum fromEnum maxBound" #-}

boundedEnumFromThen :: (Enum a, Bounded a) => a -> a -> [a]
{-# FACT boundedEnumFromThen :: fails-unless "#1 /= #2"; calls "toEnum fromEnum minBound maxBound" #-}

instance Enum () where
  {-# FACT enumFrom, enumFromTo :: total #-}
instance Enum Bool
instance Enum Ordering
instance Enum Int where
  {-# FACT enumFrom :: partial "the list is too long for Coq, or has no end" #-}
  {-# FACT succ :: fails-unless "#1 < 9223372036854775807" #-}
  {-# FACT pred :: fails-unless "#1 > -9223372036854775808" #-}
instance Enum Integer where
  {-# FACT enumFrom :: partial "the list is too long for Coq, or has no end" #-}
  {-# FACT fromEnum :: exact-if "#1 >= -9223372036854775808 && #1 <= 9223372036854775807" #-}
instance Enum Word where
  {-# FACT enumFrom :: partial "the list is too long for Coq, or has no end" #-}
  {-# FACT succ :: fails-unless "#1 < 18446744073709551615" #-}
  {-# FACT fromEnum :: fails-unless "#1 <= 9223372036854775807" #-}
instance Enum Natural where
  {-# FACT enumFrom :: partial "the list is too long for Coq, or has no end" #-}
  {-# FACT fromEnum :: fails-unless "#1 <= 9223372036854775807" #-}
instance Enum Char where
  {-# FACT enumFrom :: partial "the list is too long for Coq, or has no end" #-}

instance Bounded ()
instance Bounded Bool
instance Bounded Ordering
instance Bounded Int
instance Bounded Word
instance Bounded Char
instance (Bounded a, Bounded b) => Bounded (a, b)
instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c)
instance (Bounded a, Bounded b, Bounded c, Bounded d) => Bounded (a, b, c, d)
instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e) => Bounded (a, b, c, d, e)
