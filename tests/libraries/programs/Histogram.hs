module Histogram (result) where

import Data.Array.Unboxed
import Data.Char (isAsciiLower)

letters :: String -> UArray Char Int
letters text = accumArray (+) 0 ('a', 'h') [(c, 1) | c <- text, isAsciiLower c, c <= 'h']

grid :: UArray (Int, Int) Bool
grid = listArray ((0, 0), (2, 2)) (map (== '#') "#..##..#.") // [((0, 2), True)]

result :: [Integer]
result = map toInteger (elems (amap (* 2) (letters "a faded cabbage head")))
  ++ [toInteger (length [() | (ix, True) <- assocs grid, inRange (bounds grid) ix, grid ! ix])]
