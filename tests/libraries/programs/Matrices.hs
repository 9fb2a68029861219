module Matrices (result) where

import Data.Vector (Vector, (!), (//))
import qualified Data.Vector as V

newtype Matrix = Matrix (Vector (Vector Integer)) deriving (Eq, Show)

instance Semigroup Matrix where
  Matrix a <> Matrix b = Matrix (fmap (\row -> V.generate (V.length (V.head b)) (\j -> V.sum (V.zipWith (*) row (V.map (! j) b)))) a)

result :: [Integer]
result = concatMap V.toList m ++ V.toList (V.scanl (+) 0 (V.enumFromN 1 4 // [(2, 10)])) ++ [toInteger (length (show power))]
  where
    step = Matrix (V.fromList [V.fromList [1, 1], V.fromList [1, 0]])
    power@(Matrix m) = foldr1 (<>) (replicate 12 step)
