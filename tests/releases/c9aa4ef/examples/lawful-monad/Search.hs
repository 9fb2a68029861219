-- | A search that keeps its tree of choices, so that a caller can pick the strategy.
module Search where

import Control.Monad (ap)

data Search a = Dead | Found a | Choice (Search a) (Search a)

instance Functor Search where
  fmap _ Dead = Dead
  fmap f (Found x) = Found (f x)
  fmap f (Choice l r) = Choice (fmap f l) (fmap f r)

instance Applicative Search where
  pure = Found
  (<*>) = ap

instance Monad Search where
  Dead >>= _ = Dead
  Found x >>= k = k x
  Choice l r >>= k = Choice (l >>= k) (r >>= k)

depthFirst :: Search a -> [a]
depthFirst Dead = []
depthFirst (Found x) = [x]
depthFirst (Choice l r) = depthFirst l ++ depthFirst r
