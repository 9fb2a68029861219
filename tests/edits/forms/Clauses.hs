module Clauses where

size :: [a] -> Int
size [] = 0
size (_ : xs) = 1 + size xs

total :: [Int] -> Int
total xs = go xs 0
  where
    go :: [Int] -> Int -> Int
    go [] n = n
    go (y : ys) n = go ys (n + y)
