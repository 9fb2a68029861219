module Additions where

data Tree a = Leaf | Node (Tree a) a (Tree a)

data Handle = Handle Int

type Key = Int

class Weigh a where
  weigh :: a -> Int
  heavy :: a -> Bool
  heavy _ = False

instance Weigh Bool where
  weigh _ = 1

instance Weigh () where
  weigh _ = 1

data Token = Token Int deriving (Eq)

depth :: Tree a -> Int
depth _ = 0

hash :: Int -> Int
hash n = n * 31

limit :: Int
limit = 10

base :: Int
base = 2

secret :: Int -> Int
secret n = n

pick :: [a] -> a
pick (x : _) = x

flipped :: a -> b -> b
flipped _ y = y

(%%) :: Int -> Int -> Int
a %% b = a `mod` b
