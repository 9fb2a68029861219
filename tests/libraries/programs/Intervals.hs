module Intervals (result) where

import Data.Map.Strict (Map)
import qualified Data.Map.Strict as Map

-- | Disjoint ranges, by their starts.
add :: (Integer, Integer) -> Map Integer Integer -> Map Integer Integer
add (low, high) ranges = Map.unions [before, Map.singleton start end, after]
  where
    start = case Map.lookupLE low ranges of
      Just (s, e) | e >= low -> s
      _ -> low
    (before, rest) = Map.spanAntitone (< start) ranges
    (merged, after) = Map.spanAntitone (<= high) rest
    end = Map.foldl' max high merged

result :: [Integer]
result = Map.foldMapWithKey (\s e -> [s, e]) (foldr add Map.empty [(5, 7), (-3, 0), (6, 12), (20, 21), (0, 2), (11, 15)])
