module RecPuzzleSearch (result) where

import Data.List (nub, partition)

data Peg = A | B | C deriving (Eq, Enum)

hanoi :: Int -> Peg -> Peg -> Peg -> [(Peg, Peg)]
hanoi 0 _ _ _ = []
hanoi n from to via = hanoi (n - 1) from via to ++ (from, to) : hanoi (n - 1) via to from

breadthFirst :: Eq s => (s -> [s]) -> (s -> Bool) -> s -> Maybe Integer
breadthFirst moves goal start = level 0 [start] [start]
  where
    level _ _ [] = Nothing
    level depth seen frontier
      | any goal frontier = Just depth
      | otherwise = level (depth + 1) (new ++ seen) new
      where new = filter (`notElem` seen) (nub (concatMap moves frontier))

jugs :: Int -> Int -> (Int, Int) -> [(Int, Int)]
jugs p q (a, b) = [(p, b), (a, q), (0, b), (a, 0), (a - there, b + there), (a + back, b - back)]
  where (there, back) = (min a (q - b), min b (p - a))

select :: Ord a => Int -> [a] -> a
select k (pivot : rest) = case compare k (length smaller) of
    LT -> select k smaller
    EQ -> pivot
    GT -> select (k - length smaller - 1) larger
  where (smaller, larger) = partition (< pivot) rest

chunks :: Int -> [a] -> [[a]]
chunks _ [] = []
chunks n xs = let (chunk, rest) = splitAt n xs in chunk : chunks n rest

result :: [Integer]
result = [toInteger (3 * fromEnum from + fromEnum to) | (from, to) <- hanoi 3 A C B]
      ++ [maybe (-1) id (breadthFirst (jugs p q) ((== goal) . snd) (0, 0)) | (p, q, goal) <- [(3, 5, 4), (2, 4, 3)]]
      ++ map (select 1) (chunks 3 [9, 2, 7, 4, 4, 1, 8, -3])
