module Names where

import Moved

newtype Age = Age Int

data Colour = Red | Green

data Peano = Zero | Next Peano

two :: Peano
two = Next (Next Zero)

twice :: (a -> a) -> a -> a
twice f value = f (f value)

slow, fast :: Int -> Int
slow n = n + n
fast n = 3 * n

here, there, elsewhere :: Int
here = slow 1
there = slow 2
elsewhere = slow 3

total :: [Int] -> Int
total xs = sum xs

greeting :: String
greeting = "hello"

start :: Int
start = origin

(<+>) :: Int -> Int -> Int
a <+> b = a + b
