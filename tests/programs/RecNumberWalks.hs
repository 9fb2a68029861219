module RecNumberWalks (result) where

import Data.List (unfoldr)

collatz :: Integer -> Integer
collatz = go 0
  where
    go steps 1 = steps
    go steps n
      | even n = go (steps + 1) (n `div` 2)
      | otherwise = go (steps + 1) (3 * n + 1)

digitsIn :: Integer -> Integer -> [Integer]
digitsIn base = reverse . unfoldr (\n -> if n == 0 then Nothing else Just (n `mod` base, n `div` base))

happy :: Integer -> Bool
happy = walk []
  where
    walk seen n | n == 1 = True
                | n `elem` seen = False
                | otherwise = walk (n : seen) (sum (map (^ 2) (digitsIn 10 n)))

squareRoot :: Integer -> Integer
squareRoot n = until (\x -> x * x <= n) (\x -> (x + n `div` x) `div` 2) n

female, male :: Int -> Int
female 0 = 1
female n = n - male (female (n - 1))
male 0 = 0
male n = n - female (male (n - 1))

result :: [Integer]
result = map collatz [1, 6, 27] ++ digitsIn 7 2024 ++ filter happy [1, 4, 7, 19] ++ map squareRoot [0, 17, 10 ^ 8]
      ++ map (toInteger . female) [0 .. 6]
