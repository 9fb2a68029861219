module Data.Queue where

import Data.Queue.Pair

data Queue a = Queue [a] [a]

instance Show (Queue a) where
  show _ = "a queue"

instance Read (Queue a) where
  readsPrec _ _ = []

instance Functor Queue where
  fmap f (Queue front back) = Queue (map f front) (map f back)

empty :: Queue a
empty = Queue [] []

push :: a -> Queue a -> Queue a
push x (Queue front back) = Queue front (x : back)

contents :: Queue a -> [a]
contents (Queue front back) = front ++ reverse back

anySet :: [Bool] -> Bool
anySet bs
  | null bs = False
  | otherwise = top || anySet rest
  where
    (top, rest) = pop bs
