{-# LANGUAGE ConstraintKinds, FlexibleInstances, GADTs, RankNTypes, ScopedTypeVariables, TypeApplications #-}
module ReifiedConstraints (result) where

data Dict c = c => Dict

ranked :: Dict (Ord Rank)
ranked = Dict

lists :: Dict (Ord a) -> Dict (Ord [a])
lists Dict = Dict

weaken :: Dict (Ord a) -> Dict (Eq a)
weaken Dict = Dict

larger :: Dict (Ord a) -> a -> a -> a
larger Dict = max

halve :: forall a. Maybe (Dict (Integral a)) -> a -> a
halve Nothing x = x
halve (Just Dict) x = go x
  where
    go :: a -> a
    go y = y `div` 2

atBoth :: (forall a. Dict (Ord a) -> a -> a -> a) -> [Integer]
atBoth f = f Dict 1 2 : f (lists Dict) [4] [3, 9]

class Chooses c where
  choose :: c -> Dict (Ord a) -> a -> a -> a
instance Chooses Bool where choose high Dict = if high then max else min

data Rank = Low | High deriving (Eq, Ord)

result :: [Integer]
result = [if larger ranked Low High == High then 1 else 0, halve (Just Dict) 9, halve Nothing 9, choose True Dict 5 6,
          case weaken (Dict @(Ord Bool)) of Dict -> 7] ++ atBoth larger
