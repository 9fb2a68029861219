-- Bindings that would fail if they were evaluated before they are needed.
module CoreLazyStatistics (result) where

import Data.List (sort)
import Data.Maybe (fromJust, fromMaybe, isJust)

summary :: [Integer] -> [Integer]
summary xs
  | null xs = [0]
  | n == 1 = [lowest]
  | otherwise = [lowest, second, mean, median, last sorted]
  where
    n = length xs
    sorted@(lowest : _) = sort xs
    (_ : second : _) = sorted
    mean = sum xs `div` toInteger n
    median = sorted !! (n `div` 2)

change :: Maybe Integer -> Integer -> Integer
change before now = if isJust before && old /= 0 then percent else -1
  where
    Just old = before
    percent = 100 * (now - old) `quot` old

firstOr :: a -> [a] -> a
firstOr fallback [] = fallback
firstOr _ (x : _) = x

weight :: Bool -> (Integer, Integer) -> Integer
weight enabled ~(count, size) = if enabled then count * size else 0

result :: [Integer]
result = concatMap summary [[], [7], [9, -4, 3, 12]]
      ++ [change Nothing 5, change (Just 0) 5, change (Just 40) 27]
      ++ [firstOr (error "no samples") [3], fromMaybe undefined (Just 8), fst (1, fromJust Nothing :: Integer)]
      ++ [weight False undefined, weight True (6, 7), toInteger (length [undefined, 1 `div` (0 :: Int)])]
      ++ [let (q, r) = 7 `divMod` d in if d == 0 then 0 else q + r | d <- [0, -2]]
