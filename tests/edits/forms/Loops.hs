module Loops where

data Stream a = Cons a (Stream a)

data Nat = Z | S Nat

from :: Int -> Stream Int
from n = Cons n (from (n + 1))

spin :: Nat -> Nat
spin Z = Z
spin (S n) = spin n

whirl :: Nat -> Nat
whirl Z = Z
whirl (S n) = whirl n

both :: [a] -> [b] -> Int
both (_ : xs) (_ : ys) = 1 + both xs ys
both _ _ = 0

qsort :: [Int] -> [Int]
qsort [] = []
qsort (p : xs) = qsort (filter (< p) xs) ++ p : qsort (filter (>= p) xs)

halve :: [a] -> [a]
halve (x : _ : rest) = x : halve (id rest)
halve _ = []

climb :: Int -> Int -> Int
climb lo hi = if lo >= hi then lo else climb (lo + 1) hi

count :: [Int] -> Int
count xs = go xs 0
  where
    go :: [Int] -> Int -> Int
    go [] n = n
    go (_ : ys) n = go (id ys) (n + 1)

down :: Nat -> Int
down Z = 0
down (S n) = 1 + down (id n)

isEven, isOdd :: Nat -> Bool
isEven Z = True
isEven (S n) = isOdd n
isOdd Z = False
isOdd (S n) = isEven n

lengths :: Int
lengths = go "ab" + go [()]
  where
    go :: [a] -> Int
    go [] = 0
    go (_ : xs) = 1 + go xs

lastOr :: Int -> [Int] -> Int
lastOr = go
  where
    go d [] = d
    go _ (x : xs) = go x xs
