module Polynomials (result) where

import Data.IntMap (IntMap)
import qualified Data.IntMap as IntMap

-- | Laurent polynomials, so exponents may be negative.
newtype Poly = Poly (IntMap Integer) deriving (Eq, Ord, Show)

normal :: IntMap Integer -> Poly
normal = Poly . IntMap.filter (/= 0)

instance Num Poly where
  Poly a + Poly b = normal (IntMap.unionWith (+) a b)
  Poly a * Poly b = normal (IntMap.fromListWith (+) [(i + j, x * y) | (i, x) <- IntMap.toList a, (j, y) <- IntMap.toList b])
  negate (Poly a) = Poly (negate <$> a)
  fromInteger = normal . IntMap.singleton 0
  abs = id
  signum = const 1

derivative :: Poly -> Poly
derivative (Poly a) = normal (IntMap.mapKeys (subtract 1) (IntMap.mapWithKey (\k c -> toInteger k * c) a))

result :: [Integer]
result = IntMap.foldrWithKey (\k c rest -> toInteger k : c : rest) [toInteger (length (show p))] terms
  where
    x = Poly (IntMap.singleton 1 1)
    p@(Poly terms) = derivative ((x + Poly (IntMap.singleton (-1) 1) - 2) ^ (3 :: Int))
