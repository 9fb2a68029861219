{-# LANGUAGE ExistentialQuantification #-}
-- Each function here is close to something that Coq accepts, and is not.
module Refused where

import Data.List (sortOn)

data Rose = Rose Integer [Rose]

sorted, dropped, rebuilt, branching, unchanged :: Rose -> Integer
sorted (Rose n ts) = n + sum (map sorted (sortOn (\(Rose m _) -> m) ts))
dropped (Rose n ts) = n + sum (map dropped (dropWhile (\(Rose m _) -> m < n) ts))
rebuilt (Rose n (t : ts)) = rebuilt (Rose n (ts ++ [t]))
rebuilt _ = 0
branching (Rose n (t : _)) = (if even n then ($ t) else const 0) branching
branching _ = 0
unchanged t@(Rose n _) = if n > 0 then unchanged t else 0

forest :: [Rose] -> Integer
forest [] = 0
forest (Rose n ts : rest) = n + forest ts + forest rest

swapped :: [a] -> [a] -> [a]
swapped [] ys = ys
swapped (x : xs) ys = x : swapped ys xs

lastResort :: [Integer] -> Integer
lastResort xs = if null xs then 0 else lastResort (tail xs)

ones :: [Integer]
ones = 1 : ones

knot :: Integer -> [Integer]
knot n = take 3 xs where xs = n : map (+ 1) xs

small :: [Integer]
small = takeWhile (< 10) [1 ..]

everything :: Int
everything = length (repeat 'x')

data Shown = forall a. Show a => Shown a
data Boxed = Boxed [Boxed]

instance Show Boxed where
  show (Boxed bs) = concat [case Shown b of Shown x -> show x | b <- bs]
