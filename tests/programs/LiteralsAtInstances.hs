{-# LANGUAGE NegativeLiterals #-}
-- | What an instance is given for a literal.
module LiteralsAtInstances (result) where

import Data.Ratio

newtype Seen = Seen [Integer] deriving Eq

instance Num Seen where
  fromInteger n = Seen [n]
  negate (Seen xs) = Seen (0 : xs)

instance Fractional Seen where
  fromRational q = Seen [numerator q, denominator q]
  recip = id

minusTwo :: Num a => a
minusTwo = -2

isMinusOne :: Seen -> Seen
isMinusOne -1 = 1
isMinusOne _ = 0

result :: [Integer]
result = toInteger (minusTwo :: Word) : concat [xs | Seen xs <- [-3, - 3, -0, 1.50, -2.5, minusTwo, isMinusOne (Seen [-1])]]
