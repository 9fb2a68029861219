module TypedPolynomials (result) where

import Data.List (dropWhileEnd)
import Data.Ratio

newtype Poly a = Poly [a] deriving (Eq, Show)

instance (Eq a, Num a) => Num (Poly a) where
  Poly a + Poly b = Poly (dropWhileEnd (== 0) (add a b))
    where add (x : xs) (y : ys) = x + y : add xs ys
          add xs [] = xs
          add [] ys = ys
  Poly a * Poly b = sum [Poly (replicate i 0 ++ map (c *) b) | (i, c) <- zip [0 ..] a]
  negate (Poly a) = Poly (map negate a)
  fromInteger 0 = Poly []
  fromInteger n = Poly [fromInteger n]
  abs = undefined
  signum = undefined

at :: Num a => Poly a -> a -> a
at (Poly cs) v = foldr (\c acc -> c + v * acc) 0 cs

data Mod7 = Mod7 Int deriving (Eq, Ord)
instance Num Mod7 where
  Mod7 a + Mod7 b = Mod7 ((a + b) `mod` 7)
  Mod7 a * Mod7 b = Mod7 (a * b `mod` 7)
  negate (Mod7 a) = Mod7 (negate a `mod` 7)
  fromInteger = Mod7 . fromInteger . (`mod` 7)
  abs = id
  signum m = if m == 0 then 0 else 1
instance Fractional Mod7 where
  recip m = m ^ 5
  fromRational r = fromInteger (numerator r) / fromInteger (denominator r)

x :: Num a => Poly a
x = Poly [0, 1]

result :: [Integer]
result = cs ++ [at (at ((x + 1) ^ 2 - 3) (x * x)) 2, numerator h, denominator h, floor h, round (5 % 2), truncate (-7 / 2 :: Rational)]
      ++ [toInteger n | Mod7 n <- [3 / 4, 0.5, at (x ^ 3 - 2) 3, 2 ^^ (-2)]]
  where
    Poly cs = (x - 1) * (x + 2) ^ 2
    h = sum [1 % n | n <- [1 .. 6]]
