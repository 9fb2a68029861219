module TypedPolynomials (result) where

import Data.List (dropWhileEnd)

newtype Poly a = Poly [a]

coefficients :: (Eq a, Num a) => Poly a -> [a]
coefficients (Poly cs) = dropWhileEnd (== 0) cs

instance (Eq a, Num a) => Eq (Poly a) where
  p == q = null (coefficients (p - q))

instance Num a => Num (Poly a) where
  fromInteger n = Poly [fromInteger n]
  Poly as + Poly bs = Poly (add as bs)
  Poly as * Poly bs = Poly (foldr (\a rest -> add (map (a *) bs) (0 : rest)) [] as)
  negate (Poly as) = Poly (map negate as)
  abs = undefined
  signum = error "a polynomial has no sign"

add :: Num a => [a] -> [a] -> [a]
add (a : as) (b : bs) = a + b : add as bs
add as [] = as
add [] bs = bs

x :: Num a => Poly a
x = Poly [0, 1]

at :: Num a => Poly a -> a -> a
at (Poly cs) point = foldr (\c rest -> c + point * rest) 0 cs

derivative (Poly cs) = Poly (zipWith (*) (drop 1 cs) (map fromInteger [1 .. toInteger (length cs)]))

classify :: Poly Integer -> Integer
classify 0 = 0
classify 1 = 1
classify p = 10 + toInteger (length (coefficients p))

result :: [Integer]
result = coefficients ((x - 1) ^ 4) ++ coefficients (derivative cubic) ++ [cubic `at` (-3)]
      ++ coefficients ((x * x + 1) `at` (x + 2)) ++ map classify [x - x, (x + 1) * (1 - x) + x ^ 2, sum [x, cubic]]
  where cubic = 2 * x ^ 3 - 5 * x + 7
