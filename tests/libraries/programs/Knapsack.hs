module Knapsack (result) where

import qualified Data.Vector.Unboxed as U

best :: Int -> [(Int, Int)] -> U.Vector Int
best capacity = foldl step (U.replicate (capacity + 1) 0)
  where step row (weight, value) = U.imap (\w old -> if w >= weight then max old (row U.! (w - weight) + value) else old) row

result :: [Integer]
result = map toInteger (U.toList row ++ [U.maxIndex row, U.sum (U.zipWith (-) (U.tail row) row)])
  where row = best 9 [(3, 4), (4, 5), (2, 3), (5, 8)]
