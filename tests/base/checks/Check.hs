-- | What the checks share.
module Check (module Check, module Inputs) where

import Data.Char (ord)
import Data.List (foldl')
import Inputs

type Check = (String, String)

check :: Show a => String -> a -> Check
check name value = (name, show value)

-- | Fletcher's sums, which notice any one changed or swapped character.
checksum :: String -> Int
checksum text = case foldl' add (1, 0) text of (low, high) -> low + 1048583 * high
  where
    add :: (Int, Int) -> Char -> (Int, Int)
    add (low, high) c = (low + ord c, high + low)

each :: [a] -> (a -> b) -> [b]
each xs f = map f xs

both :: [a] -> [b] -> (a -> b -> c) -> [c]
both xs ys f = [f x y | x <- xs, y <- ys]

filled :: [[Int]]
filled = filter (not . null) lists

maybes :: [Maybe Int]
maybes = [Nothing, Just 2, Just (-3)]

-- | Neither commutative nor associative, so that it shows the order of a fold.
mix :: Int -> Int -> Int
mix x y = 2 * x - y

-- | Not symmetric, so that it shows the order of arguments.
near :: Int -> Int -> Bool
near x y = x <= y && y <= x + 2

-- | Has ties, so that it shows which of two equal elements is kept.
bySize :: Int -> Int -> Ordering
bySize x y = compare (abs x) (abs y)

-- | An effect that shows the order in which it is run.
logged :: Int -> ([Int], Int)
logged x = ([x], x + 1)
