{-# LANGUAGE NoImplicitPrelude #-}
-- | Equality and order. In Coq all of this is in GHC.Base, whose preamble the
-- bodies here mirror.
module GHC.Classes (Eq (..), Ord (..), (&&), (||), not, module Omitted) where

import GHC.Maybe
import GHC.Num.Integer
import GHC.Num.Natural
import GHC.Types

infix 4 ==, /=, <, <=, >, >=
infixr 3 &&
infixr 2 ||

(&&), (||) :: Bool -> Bool -> Bool
{-# FACT (&&) :: computes and #-}
{-# FACT (||) :: computes or #-}
x && y = if x then y else False
x || y = if x then True else y

not :: Bool -> Bool
{-# FACT not :: computes not #-}
not x = if x then False else True

class Eq a where
  (==), (/=) :: a -> a -> Bool
  {-# FACT (==), (/=) :: computes test #-}
  x == y = not (x /= y)
  x /= y = not (x == y)

class Eq a => Ord a where
  (<), (<=), (>), (>=) :: a -> a -> Bool
  {-# FACT (<), (<=), (>), (>=) :: computes test #-}
  compare :: a -> a -> Ordering
  {-# FACT compare :: computes comparison #-}
  max, min :: a -> a -> a
  {-# FACT max :: computes max #-}
  {-# FACT min :: computes min #-}
  x < y = compare x y == LT
  x <= y = compare x y /= GT
  x > y = compare x y == GT
  x >= y = compare x y /= LT
  compare x y = if x == y then EQ else if x <= y then LT else GT
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y

instance Eq Int
instance Ord Int
instance Eq Integer
instance Ord Integer
instance Eq Word
instance Ord Word
instance Eq Natural
instance Ord Natural
instance Eq Char
instance Ord Char
instance Eq Bool
instance Ord Bool
instance Eq ()
instance Ord ()
instance Eq Ordering
instance Ord Ordering

eqListBy :: (a -> b -> Bool) -> [a] -> [b] -> Bool
eqListBy eq = go
  where
    go [] [] = True
    go (x : xs) (y : ys) = eq x y && go xs ys
    go _ _ = False

compareListBy :: (a -> b -> Ordering) -> [a] -> [b] -> Ordering
compareListBy cmp = go
  where
    go [] [] = EQ
    go [] (_ : _) = LT
    go (_ : _) [] = GT
    go (x : xs) (y : ys) = case cmp x y of
      EQ -> go xs ys
      LT -> LT
      GT -> GT

thenLess :: Ordering -> Bool -> Bool
thenLess first second = case first of
  EQ -> second
  LT -> True
  GT -> False

thenCompare :: Ordering -> Ordering -> Ordering
thenCompare first second = case first of
  EQ -> second
  LT -> LT
  GT -> GT

instance Eq a => Eq [a] where
  (==) = eqListBy (==)

instance Ord a => Ord [a] where
  compare = compareListBy compare

instance Eq a => Eq (Maybe a) where
  Nothing == Nothing = True
  Just x == Just y = x == y
  _ == _ = False

instance Ord a => Ord (Maybe a) where
  compare Nothing Nothing = EQ
  compare Nothing (Just _) = LT
  compare (Just _) Nothing = GT
  compare (Just x) (Just y) = compare x y
  Just x < Just y = x < y
  Nothing < Just _ = True
  _ < Nothing = False
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b) => Eq (a, b) where
  (a, b) == (a', b') = a == a' && b == b'

instance (Ord a, Ord b) => Ord (a, b) where
  compare (a, b) (a', b') = compare a a' `thenCompare` compare b b'
  (a, b) < (a', b') = compare a a' `thenLess` (b < b')
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c) => Eq (a, b, c) where
  (a, b, c) == (a', b', c') = (a == a' && b == b') && c == c'

instance (Ord a, Ord b, Ord c) => Ord (a, b, c) where
  compare (a, b, c) (a', b', c') =
    compare a a' `thenCompare` compare b b' `thenCompare` compare c c'
  (a, b, c) < (a', b', c') = compare (a, b) (a', b') `thenLess` (c < c')
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d) where
  (a, b, c, d) == (a', b', c', d') = ((a == a' && b == b') && c == c') && d == d'

instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d) where
  compare (a, b, c, d) (a', b', c', d') =
    compare a a' `thenCompare` compare b b' `thenCompare` compare c c'
      `thenCompare` compare d d'
  (a, b, c, d) < (a', b', c', d') =
    compare (a, b, c) (a', b', c') `thenLess` (d < d')
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e) where
  (a, b, c, d, e) == (a', b', c', d', e') = (a, b, c, d) == (a', b', c', d') && e == e'

instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e) where
  compare (a, b, c, d, e) (a', b', c', d', e') =
    compare (a, b, c, d) (a', b', c', d') `thenCompare` compare e e'
  (a, b, c, d, e) < (a', b', c', d', e') =
    compare (a, b, c, d) (a', b', c', d') `thenLess` (e < e')
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f) where
  (a, b, c, d, e, f) == (a', b', c', d', e', f') =
    (a, b, c, d, e) == (a', b', c', d', e') && f == f'

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f) where
  compare (a, b, c, d, e, f) (a', b', c', d', e', f') =
    compare (a, b, c, d, e) (a', b', c', d', e') `thenCompare` compare f f'
  (a, b, c, d, e, f) < (a', b', c', d', e', f') =
    compare (a, b, c, d, e) (a', b', c', d', e') `thenLess` (f < f')
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g) where
  (a, b, c, d, e, f, g) == (a', b', c', d', e', f', g') =
    (a, b, c, d, e, f) == (a', b', c', d', e', f') && g == g'

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g) where
  compare (a, b, c, d, e, f, g) (a', b', c', d', e', f', g') =
    compare (a, b, c, d, e, f) (a', b', c', d', e', f') `thenCompare` compare g g'
  (a, b, c, d, e, f, g) < (a', b', c', d', e', f', g') =
    compare (a, b, c, d, e, f) (a', b', c', d', e', f') `thenLess` (g < g')
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)
