{-# LANGUAGE NoImplicitPrelude #-}
-- | Types whose ranges can index an array.
module GHC.Ix (Ix (..), module Omitted) where

import GHC.Base
import GHC.Enum
import GHC.Num

class Ord a => Ix a where
  range :: (a, a) -> [a]
  inRange :: (a, a) -> a -> Bool
  index, unsafeIndex :: (a, a) -> a -> Int
  index bounds i =
    if inRange bounds i then unsafeIndex bounds i else errorWithoutStackTrace "Error in array index"
  unsafeIndex bounds i = index bounds i
  rangeSize :: (a, a) -> Int
  rangeSize (low, high) = if inRange (low, high) high then unsafeIndex (low, high) high + 1 else 0

enumRange :: Enum a => (a, a) -> [a]
enumRange (low, high) = enumFromTo low high

enumIndex :: Enum a => (a, a) -> a -> Int
enumIndex (low, _) i = fromEnum i - fromEnum low

between :: Ord a => (a, a) -> a -> Bool
between (low, high) i = low <= i && i <= high

instance Ix () where { range = enumRange; inRange = between; unsafeIndex = enumIndex }
instance Ix Bool where { range = enumRange; inRange = between; unsafeIndex = enumIndex }
instance Ix Ordering where { range = enumRange; inRange = between; unsafeIndex = enumIndex }
instance Ix Word where { range = enumRange; inRange = between; unsafeIndex = enumIndex }
instance Ix Natural where { range = enumRange; inRange = between; unsafeIndex = enumIndex }
instance Ix Char where { range = enumRange; inRange = between; unsafeIndex = enumIndex }
instance Ix Int where { range = enumRange; inRange = between; unsafeIndex = enumIndex }
instance Ix Integer where { range = enumRange; inRange = between; unsafeIndex = enumIndex }

instance (Ix a, Ix b) => Ix (a, b) where
  range ((a, b), (a', b')) = [(x, y) | x <- range (a, a'), y <- range (b, b')]
  inRange ((a, b), (a', b')) (x, y) = inRange (a, a') x && inRange (b, b') y
  unsafeIndex ((a, b), (a', b')) (x, y) =
    unsafeIndex (a, a') x * rangeSize (b, b') + unsafeIndex (b, b') y

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range ((a, b, c), (a', b', c')) =
    [(x, y, z) | (x, y) <- range ((a, b), (a', b')), z <- range (c, c')]
  inRange ((a, b, c), (a', b', c')) (x, y, z) =
    inRange ((a, b), (a', b')) (x, y) && inRange (c, c') z
  unsafeIndex ((a, b, c), (a', b', c')) (x, y, z) =
    unsafeIndex ((a, b), (a', b')) (x, y) * rangeSize (c, c') + unsafeIndex (c, c') z
