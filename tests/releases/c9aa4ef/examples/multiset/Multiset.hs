module Multiset (Multiset, empty, count, add, remove, union, fromList) where

-- | Invariant: the elements ascend strictly, and each count is positive.
data Multiset a = Empty | Entry a Int (Multiset a)

empty :: Multiset a
empty = Empty

-- | Stops at the first larger element, which is right only under the invariant.
count :: Ord a => a -> Multiset a -> Int
count _ Empty = 0
count x (Entry y n rest) = case compare x y of
  LT -> 0
  EQ -> n
  GT -> count x rest

-- | Adds a positive number of copies.
add :: Ord a => a -> Int -> Multiset a -> Multiset a
add x copies Empty = Entry x copies Empty
add x copies (Entry y n rest) = case compare x y of
  LT -> Entry x copies (Entry y n rest)
  EQ -> Entry y (n + copies) rest
  GT -> Entry y n (add x copies rest)

-- | Removes one copy, if there is one.
remove :: Ord a => a -> Multiset a -> Multiset a
remove _ Empty = Empty
remove x (Entry y n rest) = case compare x y of
  LT -> Entry y n rest
  EQ -> if n > 1 then Entry y (n - 1) rest else rest
  GT -> Entry y n (remove x rest)

union :: Ord a => Multiset a -> Multiset a -> Multiset a
union Empty other = other
union (Entry x n rest) other = add x n (rest `union` other)

fromList :: Ord a => [a] -> Multiset a
fromList = foldr (\x -> add x 1) empty
