module CoreKnapsackTable (result) where

import Data.List (foldl', inits, tails, zipWith3)

data Good = Good { weight :: Int, worth :: Integer }

knapsack :: Int -> [Good] -> [Integer]
knapsack capacity = foldl' add (replicate (capacity + 1) 0)
  where
    add best (Good w v) = light ++ zipWith max heavy (map (+ v) best)
      where (light, heavy) = splitAt w best

distance :: Eq a => [a] -> [a] -> Int
distance xs ys = last (foldl row [0 .. length xs] ys)
  where
    row [] _ = []
    row previous@(corner : above) y = scanl cell (corner + 1) (zip3 xs previous above)
      where cell left (x, diagonal, up) = minimum [left + 1, up + 1, diagonal + fromEnum (x /= y)]

bestSegment, bestSegmentSlowly :: [Integer] -> Integer
bestSegment = maximum . scanr (\x run -> 0 `max` (x + run)) 0
bestSegmentSlowly = maximum . map sum . concatMap inits . tails

smooth :: [Integer] -> [Integer]
smooth xs = zipWith3 (\a b c -> (a + 2 * b + c) `div` 4) xs (drop 1 xs) (drop 2 xs)

result :: [Integer]
result = knapsack 9 [Good 3 40, Good 4 55, Good { worth = 21, weight = 2 }, Good 12 999]
      ++ map toInteger [distance "kitten" "sitting", distance [] [True], distance [1, 2, 3] [3, 2, 1]]
      ++ [bestSegment prices, bestSegmentSlowly prices] ++ smooth prices ++ scanl1 min prices
  where prices = [3, -7, 4, -1, 5, -9, 2]
