{-# LANGUAGE DefaultSignatures, RecordWildCards, ScopedTypeVariables #-}
-- Defaults that importers copy, and that use names which importers cannot see.
module Measure (Measure (..), Label (..), Shift (..), result) where

import qualified Data.List as L

data Range = Range { low, high :: Integer }

infixr 5 <->
(<->) :: Integer -> Integer -> Integer
a <-> b = a - b

class Measure a where
  size :: a -> Integer
  sizes :: [a] -> (a, Maybe a) -> [Integer]
  sizes xs (x, _) = L.sort (map size (x : xs :: [a]))
  spread :: a -> Integer
  spread x = let Range {..} = range { high = size x } in high <-> low <-> 1

range :: Range
range = Range { low = 2, high = 0 }

class Label a where
  label :: a -> String
  default label :: Show a => a -> String
  label x = '<' : show x

class Shift a where
  shifts :: (a -> a) -> a -> [(a, Integer)]

instance Measure Integer where
  size = abs

instance Shift Integer where
  shifts f n = [(n, 0), (f n, 1)]

result :: [Integer]
result = spread (9 :: Integer) : sizes [-3, 1] (2 :: Integer, Nothing)
