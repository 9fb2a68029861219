-- Edits turn the functions that are defined here into the base library's and Coq's.
module Renamed where

import Data.List (zip4)

data Rose = Rose Integer [Rose]

each :: (a -> Bool) -> [a] -> Bool
each _ _ = False

gather :: (a -> b -> b) -> b -> [a] -> b
gather _ z _ = z

first :: Int -> [a] -> [a]
first _ _ = []

backwards :: [a] -> [a]
backwards _ = []

(+++) :: [a] -> [a] -> [a]
xs +++ _ = xs

positive, mirrored :: Rose -> Bool
positive (Rose n ts) = n > 0 && each positive ts
mirrored (Rose n ts) = n > 0 && all mirrored (backwards ts +++ ts)

total :: Rose -> Integer
total (Rose n ts) = gather (\t s -> total t + s) n ts

counted :: [Integer]
counted = first 3 ([7] +++ [1 ..]) ++ [a + b + c + d | (a, b, c, d) <- zip4 [1 ..] (repeat 1) [5, 6] (cycle [0, 9])]
