{-# LANGUAGE ExistentialQuantification #-}
module TypedDrawing (result) where

import Data.List (sort)

class Shape s where
  area :: s -> Integer
  scale :: Integer -> s -> s

newtype Square = Square Integer deriving (Eq, Show)
data Box = Box Integer Integer deriving (Eq, Show)

instance Shape Square where
  area (Square n) = n * n
  scale k (Square n) = Square (k * n)

instance Shape Box where
  area (Box w h) = w * h
  scale k (Box w h) = Box (k * w) (k * h)

instance Shape s => Shape [s] where
  area = sum . map area
  scale k = map (scale k)

data Any = forall s. (Shape s, Show s) => Any s

instance Shape Any where
  area (Any s) = area s
  scale k (Any s) = Any (scale k s)

instance Show Any where
  show (Any s) = "<" ++ show s ++ ">"

data Keyed = forall k. Ord k => Keyed [k]

instance Eq Keyed where
  Keyed a == Keyed b = (sort a == a) == (sort b == b)

result :: [Integer]
result = map area drawing ++ [area (scale 3 drawing), toInteger (length (show drawing))]
      ++ [if Keyed "abc" == k then 1 else 0 | k <- [Keyed [True, False], Keyed [1, 2 :: Int]]]
  where drawing = [Any (Square 2), Any (Box 3 4), Any [Square 1, Square 5]]
