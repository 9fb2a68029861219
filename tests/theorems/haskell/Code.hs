module Code where

flipped :: Bool -> Bool
flipped = not

first :: [a] -> a
first (x : _) = x

collatz :: Integer -> Integer
collatz n = if n <= 1 then 0 else 1 + collatz (if even n then n `div` 2 else 3 * n + 1)

opaque :: Bool -> Bool
opaque x = x
