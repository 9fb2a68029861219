module DerivedOrder (result) where

import Data.Ix
import Data.Semigroup (Arg (..))
import Text (flags)

data Shape = Dot | Line Int | Box Int Int | Blob deriving (Eq, Ord)
data Tree a = Leaf | Node (Tree a) a [Tree a] deriving (Eq, Ord)
data Forest = Forest [Plant] deriving (Eq, Ord)
data Plant = Seed Int | Grove Forest deriving (Eq, Ord)
newtype Nest = Nest [Nest] deriving (Eq, Ord)
newtype Best = Best (Arg Int Int) deriving (Eq, Ord)
data Letter = A | B | C | D | E | F | G | H | I | J | K | L | M | N | O | P | Q | R | S | T
  deriving (Eq, Ord, Enum, Bounded, Ix)
data Token = T0 | T1 Int | T2 | T3 | T4 | T5 | T6 | T7 | T8 | T9 | U0 | U1 | U2 | U3 | U4 | U5 | U6 | U7
           | Group Token Token
  deriving (Eq, Ord)
data Single = Single deriving (Eq, Ord, Enum, Bounded)
data Cell = Cell Letter Bool deriving (Eq, Ord, Bounded, Ix)

table :: Ord a => [a] -> [Integer]
table xs = [flags [test a b | a <- xs, b <- xs] | test <- [(==), (/=), (<), (<=), (>), (>=), same]]
  where same a b = compare a b == EQ || max a b == a

positions :: Enum a => [a] -> Integer
positions = foldl (\total c -> 21 * total + toInteger (fromEnum c)) 1

result :: [Integer]
result = concat
  [ table [Dot, Line 1, Line 2, Box 1 2, Box 1 3, Box 2 0, Blob]
  , table [Leaf, Node Leaf 'a' [], Node Leaf 'a' [Leaf], Node (Node Leaf 'b' []) 'a' []]
  , table [Seed 1, Grove (Forest []), Grove (Forest [Seed 1]), Grove (Forest [Seed 1, Seed 0])]
  , table [Nest [], Nest [Nest []], Nest [Nest [], Nest []]]
  , table [A, K, T], table [T0, T1 1, T1 2, U7, Group T0 (T1 1), Group T0 T2], table [Single]
  , map positions [[minBound ..], [C .. F], [F .. C], [B, E ..], [T, O ..], [A, C .. H], [H, E .. B]]
  , map positions [[succ A, pred T, maxBound], map toEnum [0, 9, 10, 19], range (R, T)]
  , [positions [Single ..], flags [minBound == Cell A False, maxBound == Cell T True]]
  , [case pick (Best (Arg 1 2)) (Best (Arg 1 3)) of Best (Arg _ n) -> toInteger n | pick <- [max, min]]
  , map toInteger (index (C, K) E : map (index cells) (range cells)), [flags [inRange cells (Cell E True)]]
  ]
  where cells = (Cell B False, Cell D True)
