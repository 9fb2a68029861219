{-# LANGUAGE NoImplicitPrelude #-}
-- | A choice of two types.
module Data.Either
  ( Either (..), either, lefts, rights, partitionEithers, isLeft, isRight
  , fromLeft, fromRight
  ) where

import GHC.Base

data Either a b = Left a | Right b
{-# FACT type Either :: stops Left #-}

eq_Either :: (Eq a, Eq b) => Either a b -> Either a b -> Bool
eq_Either (Left x) (Left y) = x == y
eq_Either (Right x) (Right y) = x == y
eq_Either _ _ = False

compare_Either :: (Ord a, Ord b) => Either a b -> Either a b -> Ordering
compare_Either (Left x) (Left y) = compare x y
compare_Either (Left _) (Right _) = LT
compare_Either (Right _) (Left _) = GT
compare_Either (Right x) (Right y) = compare x y

instance (Eq a, Eq b) => Eq (Either a b) where
  (==) = eq_Either

instance (Ord a, Ord b) => Ord (Either a b) where
  compare = compare_Either
  Left x < Left y = x < y
  Left _ < Right _ = True
  Right _ < Left _ = False
  Right x < Right y = x < y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance Semigroup (Either a b) where
  Left _ <> y = y
  x <> _ = x

instance Functor (Either a) where
  fmap _ (Left e) = Left e
  fmap f (Right x) = Right (f x)

instance Applicative (Either e) where
  pure = Right
  Left e <*> _ = Left e
  Right f <*> x = fmap f x

instance Monad (Either e) where
  Left e >>= _ = Left e
  Right x >>= k = k x

either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left x) = f x
either _ g (Right y) = g y

lefts :: [Either a b] -> [a]
lefts = foldr (either (:) (\_ rest -> rest)) []

rights :: [Either a b] -> [b]
rights = foldr (either (\_ rest -> rest) (:)) []

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers choices = (lefts choices, rights choices)

isLeft, isRight :: Either a b -> Bool
isLeft (Left _) = True
isLeft (Right _) = False
isRight (Left _) = False
isRight (Right _) = True

fromLeft :: a -> Either a b -> a
fromLeft _ (Left x) = x
fromLeft other _ = other

fromRight :: b -> Either a b -> b
fromRight _ (Right y) = y
fromRight other _ = other
