{-# LANGUAGE DeriveTraversable #-}
-- | Calls at instances that cannot tell the shared method from GHC's.
module Plain where

import Data.Semigroup

data Tree a = Leaf | Node (Tree a) a [a]
  deriving (Functor, Foldable)

uses :: Tree Int -> Int -> (Int, Int, Int, Bool, [Int], Rational)
uses t n = (sum t, maximum t, n ^ n, elem n t, stimes (3 :: Int) [n], 1 / 3 + 0.5)

general :: (Foldable t, Num a, Monoid m) => (a -> m) -> t a -> (a, m)
general f xs = (product xs ^ (5 :: Int), foldMap f xs)
