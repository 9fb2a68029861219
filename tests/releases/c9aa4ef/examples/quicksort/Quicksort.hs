module Quicksort where

quicksort :: Ord a => [a] -> [a]
quicksort [] = []
quicksort (pivot : rest) =
  quicksort (filter (< pivot) rest) ++ pivot : quicksort (filter (>= pivot) rest)
