{-# LANGUAGE Strict #-}
module Eager where

totalLate, partialEarly, partialWild, partialCase :: Integer -> Integer
totalLate x = if x == 0 then 0 else let q = 1 `div` x in q
partialEarly x = if x == 0 then 0 else q where q = 1 `div` x
partialWild x = let _ = 1 `div` x in x
partialCase x = case 1 `div` x of _ -> x
