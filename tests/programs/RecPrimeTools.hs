module RecPrimeTools (result) where

import Data.List (group)

primesTo :: Int -> [Int]
primesTo limit = sieve [2 .. limit]
  where
    sieve [] = []
    sieve (p : rest) = p : sieve [n | n <- rest, n `rem` p /= 0]

factors :: Integral a => a -> [a]
factors = from 2
  where
    from d n
      | n < 2 = []
      | d * d > n = [n]
      | (q, 0) <- n `divMod` d = d : from d q
      | otherwise = from (d + 1) n

totient n = product [(p - 1) * p ^ length more | p : more <- group (factors n)]

partitions :: Int -> [[Int]]
partitions n = within n n
  where
    within _ 0 = [[]]
    within largest total = [k : rest | k <- primesTo (min largest total), rest <- within k (total - k)]

bisect :: (Integer -> Bool) -> Integer -> Integer -> Integer
bisect holds lo hi
  | lo >= hi = lo
  | holds middle = bisect holds lo middle
  | otherwise = bisect holds (middle + 1) hi
  where middle = (lo + hi) `div` 2

result :: [Integer]
result = map toInteger (primesTo 30 ++ concat (partitions 8) ++ [totient (length (primesTo 40))]) ++ factors 9438
      ++ [totient 360, bisect (\n -> n ^ 3 >= -5000) (-100) 100]
