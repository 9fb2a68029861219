{-# LANGUAGE NegativeLiterals #-}
module SpacedMinus (result) where

newtype Odd = Odd Integer deriving Eq

instance Num Odd where
  fromInteger = Odd
  negate _ = Odd 0
  (+) = const
  (*) = const
  abs = id
  signum = id

spaced, joined :: Odd -> Integer
spaced (- 1) = 1
spaced _ = 0
joined (-1) = 1
joined _ = 0

result :: [Integer]
result = [f (Odd n) | f <- [spaced, joined], n <- [0, -1, 1]]
