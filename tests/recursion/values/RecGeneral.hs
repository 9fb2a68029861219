-- Recursion that is not structural: alone, mutual, local, with many arguments and inside an instance.
module RecGeneral (result) where

import Data.List (sort)

collatz :: Integer -> Integer
collatz 1 = 0
collatz n = 1 + collatz (if even n then n `div` 2 else 3 * n + 1)

female, male :: Integer -> Integer
female 0 = 1
female n = n - male (female (n - 1))
male 0 = 0
male n = n - female (male (n - 1))

-- A recursive descent, whose members differ in their arguments and results.
sums :: String -> Maybe (Integer, String)
sums s = atom s >>= \(n, rest) -> more n rest

more :: Integer -> String -> Maybe (Integer, String)
more n ('+' : s) = atom s >>= \(m, rest) -> more (n + m) rest
more n s = Just (n, s)

atom :: String -> Maybe (Integer, String)
atom ('(' : s) = case sums s of
  Just (n, ')' : rest) -> Just (2 * n, rest)
  _ -> Nothing
atom ('1' : s) = Just (1, s)
atom _ = Nothing

spin :: Int -> Integer -> Bool -> Integer -> Char -> Integer -> [Integer]
spin 0 a _ b _ c = [a, b, c]
spin n a flag b letter c = spin (n - 1) b (not flag) c letter (a + 1)

chunks :: Int -> [a] -> [[a]]
chunks n = go
  where go xs = if null xs then [] else take n xs : go (drop n xs)

data Rose = Rose Integer [Rose]

instance Eq Rose where
  Rose m ss == Rose n ts = m == n && reverse ss == reverse ts

levels :: Rose -> Integer
levels (Rose n ts) = digits n + sum (map levels ts)
  where digits k = if k == 0 then 0 else 1 + digits (k `div` 10)

nest :: Show a => Int -> a -> Integer
nest 0 x = toInteger (length (show x))
nest n x = nest (n - 1) (x, x)

outer :: Int -> Integer
outer 0 = 0
outer n = inner n True + inner n "ab"

inner :: Show a => Int -> a -> Integer
inner n x = toInteger (length (show x)) + outer (n - 1)

result :: [Integer]
result =
  [collatz 27] ++ map female [0 .. 6] ++ map male [0 .. 6]
    ++ map (maybe (-1) fst . sums) ["1+(1+1)+1", "(1", "((1))"]
    ++ spin 4 1 True 2 'x' 3 ++ map sum (chunks 2 (sort [5, 3, 1, 4, 2]))
    ++ [if rose == rose then levels rose else 0, nest 2 True, outer 2]
  where rose = Rose 100 [Rose 20 [], Rose 3 []]
