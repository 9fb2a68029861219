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

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  {-# FACT enumFrom :: enumerates #-}
  enumFromTo, enumFromThen :: a -> a -> [a]
  {-# FACT enumFromThen :: enumerates #-}
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = listMap toEnum (endless (fromEnum x) 1)
  enumFromTo x y = listMap toEnum (eftInt (fromEnum x) (fromEnum y))
  enumFromThen x y =
    listMap toEnum (stepsWithin (fromEnum x) (fromEnum y) (listMap fromEnum (enumFrom x)))
  enumFromThenTo x y z = listMap toEnum (stepsTo (fromEnum x) (fromEnum y) (fromEnum z))

eftInt, endless :: Int -> Int -> [Int]

stepsTo :: Int -> Int -> Int -> [Int]

stepsWithin :: Int -> Int -> [Int] -> [Int]

boundedEnumFrom :: (Enum a, Bounded a) => a -> [a]

boundedEnumFromThen :: (Enum a, Bounded a) => a -> a -> [a]

instance Enum ()
instance Enum Bool
instance Enum Ordering
instance Enum Int
instance Enum Integer
instance Enum Word
instance Enum Natural
instance Enum Char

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
