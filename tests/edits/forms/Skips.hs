module Skips where

import Legacy ()

data Shape = Dot | Line Int | Blob Int Int

class Pretty a where
  pretty :: a -> String

instance Pretty Shape where
  pretty _ = "shape"

class Sized a where
  size :: a -> Int
  debugSize :: a -> String
  (<#>) :: a -> a -> Int

instance Sized Shape where
  size Dot = 0
  size (Line n) = n
  size (Blob w h) = w * h
  debugSize _ = "?"
  a <#> b = size a + size b

data Note = Note { pitch :: Int, remark :: String }

type Unused = [Note]

helper :: Int -> Int
helper n = n + 1

firstOr :: Int -> [Int] -> Int
firstOr _ [x] = negate x
firstOr _ (x : _) = x
firstOr d [] = d

classify :: Maybe Bool -> Int
classify m = case m of
  Just True -> 1
  Just _ -> 2
  Nothing -> 3
