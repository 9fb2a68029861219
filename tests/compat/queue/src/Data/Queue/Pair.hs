module Data.Queue.Pair where

pop :: [Bool] -> (Bool, [Bool])
pop [] = (False, [])
pop (b : bs) = (b, bs)

swap :: (a, b) -> (b, a)
swap p = case p of ~(x, y) -> (y, x)
