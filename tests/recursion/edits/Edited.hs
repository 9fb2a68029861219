module Edited where

data Stream a = Cons a (Stream a)

data Rose = Rose Int [Rose]

climb :: Int -> Int -> Int
climb lo hi = if lo >= hi then 0 else 1 + climb (lo + 1) hi

steps :: Int -> Bool -> Int
steps n b = go n 0 + typed n 0
  where
    go k acc = if k <= 0 then acc else go (k - 1) (acc + k)
    typed :: Int -> Int -> Int
    typed k acc = if k <= 0 then acc else typed (k - 1) (acc + k)

ping, pong :: Int -> Bool
ping n = n <= 0 || pong (n - 1)
pong n = n > 0 && ping (n - 1)

second :: [a] -> [b] -> Int
second (_ : xs) (_ : ys) = 1 + second xs ys
second _ _ = 0

down :: Int -> [Int]
down n = if n <= 0 then [] else n : down (n - 1)

total :: Int -> Int
total n = go 0 n
  where go :: Int -> Int -> Int
        go acc k = if k <= 0 then acc else go (acc + k) (k - 1)

from :: Int -> Stream Int
from n = Cons n (from (n + 1))

ones :: Stream Int
ones = Cons 1 ones

size :: Rose -> Int
size (Rose _ ts) = 1 + sizes ts

sizes :: [Rose] -> Int
sizes [] = 0
sizes (t : ts) = size t + sizes ts

evens, odds :: [a] -> [a]
evens [] = []
evens (x : xs) = x : odds xs
odds [] = []
odds (_ : xs) = evens xs

count :: [a] -> Int
count = go
  where go [] = 0
        go (_ : xs) = 1 + go xs

retyped :: [a] -> Int
retyped [] = 0
retyped (_ : xs) = 1 + retyped xs
