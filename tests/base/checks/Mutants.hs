-- | Seeded variations on a text, for the checks of parsers.
module Mutants (draws, mutants) where

import Inputs

-- | So many numbers below 2^12, which depend on the seed and on the first argument.
draws :: Int -> Int -> [Int]
draws salt size = [n `div` 16 | n <- scanl next (next (salt * 977) (sum ints)) (replicate size 1)]
  where next n offset = (n * 141 + offset + 28411) `mod` 65521

-- | The text itself, and some with a character dropped, doubled or inserted, or in parentheses.
mutants :: Int -> String -> [String]
mutants number text = text : map mutant (take number (draws (length text) number))
  where
    mutant n = case splitAt (n `mod` (length text + 1)) text of
      (before, after) -> case n `div` 7 `mod` 6 of
        0 -> before ++ drop 1 after
        1 -> before ++ take 1 after ++ after
        2 -> before ++ " " ++ after
        3 -> "( " ++ text ++ ")" ++ take 2 after
        _ -> before ++ take 1 (drop (n `div` 43 `mod` 20) "()-,.0ex\\\"'&[]{}=_\n+") ++ after
