{-# LANGUAGE NoImplicitPrelude #-}
-- | Folds through the methods that GHC's go through, and in its order. A call
-- comes here where the function that proofs know might give another value.
module HsToCoq.Exact.Folds where

import Data.Foldable (Foldable)
import qualified Data.Foldable as F
import qualified Data.Functor.Utils as Utils
import Data.Monoid
import GHC.Base hiding (some)
import GHC.Num
import HsToCoq.Primitives (recurse, unspecified)

foldMapList :: Monoid m => (a -> m) -> [a] -> m
foldMapList f = foldr (\x rest -> mappend (f x) rest) mempty

sum, product :: (Foldable t, Num a) => t a -> a
sum xs = getSum (F.foldMap' Sum xs)
product xs = getProduct (F.foldMap' Product xs)

found :: Maybe a -> a
found (Just x) = x
found Nothing = errorWithoutStackTrace "empty structure"

maximum, minimum :: (Foldable t, Ord a) => t a -> a
maximum xs = found (Utils.getMax (F.foldMap' (\x -> Utils.Max (Just x)) xs))
minimum xs = found (Utils.getMin (F.foldMap' (\x -> Utils.Min (Just x)) xs))

-- | One step of a fold that starts from the first element it meets.
joining :: (a -> a -> a) -> Maybe a -> a -> Maybe a
joining _ Nothing y = Just y
joining f (Just x) y = Just (f x y)

foldr1, foldl1 :: Foldable t => (a -> a -> a) -> t a -> a
foldr1 f xs = found (F.foldr (flip (joining (flip f))) Nothing xs)
foldl1 f xs = found (F.foldl (joining f) Nothing xs)

maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy cmp xs = found (F.foldl' (joining (\x y -> if cmp x y == GT then x else y)) Nothing xs)
minimumBy cmp xs = found (F.foldl' (joining (\x y -> if cmp x y == GT then y else x)) Nothing xs)

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find p xs = getFirst (F.foldMap (\x -> First (if p x then Just x else Nothing)) xs)

-- | It does not call the instance's 'many'.
some :: Alternative f => f a -> f [a]
some v = recurse (\_ -> unspecified empty) (\more _ -> liftA2 (:) v (more () <|> pure [])) ()
