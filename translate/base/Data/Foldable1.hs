{-# LANGUAGE NoImplicitPrelude #-}
-- | Containers with at least one element, which can be folded without a start.
module Data.Foldable1
  ( Foldable1 (..), foldr1, foldr1', foldl1, foldl1', intercalate1
  , foldrM1, foldlM1, foldrMapM1, foldlMapM1, maximumBy, minimumBy
  ) where

import Data.Complex
import Data.Foldable (Foldable, foldlM)
import Data.Functor.Compose
import Data.Functor.Identity
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import Data.Monoid (Alt (..), Ap (..))
import Data.Ord
import Data.Semigroup
import GHC.Base
import GHC.List (foldl)
import GHC.Tuple
import HsToCoq.Instances.Containers ()
import HsToCoq.Instances.Solo ()

-- | A stretch of a fold, which is given the result so far unless it holds the first element.
newtype Stretch b = Stretch (Maybe b -> b)

instance Semigroup (Stretch b) where
  Stretch later <> Stretch earlier = Stretch (\sofar -> later (Just (earlier sofar)))

stretch :: (a -> b) -> (a -> b -> b) -> a -> Stretch b
stretch start step x = Stretch (\sofar -> case sofar of { Nothing -> start x; Just y -> step x y })

finish :: Stretch b -> b
finish (Stretch run) = run Nothing

class Foldable t => Foldable1 t where
  fold1 :: Semigroup m => t m -> m
  fold1 = foldMap1 id

  foldMap1, foldMap1' :: Semigroup m => (a -> m) -> t a -> m
  foldMap1 f = foldrMap1 f (\x later -> f x <> later)
  foldMap1' f = foldlMap1' f (\done x -> done <> f x)

  toNonEmpty :: t a -> NonEmpty a
  toNonEmpty xs = finish (foldMap1 (stretch (:| []) (\x (y :| ys) -> x :| y : ys)) xs)

  maximum, minimum :: Ord a => t a -> a
  maximum xs = getMax (foldMap1' Max xs)
  minimum xs = getMin (foldMap1' Min xs)

  head, last :: t a -> a
  head xs = getFirst (foldMap1 First xs)
  last xs = getLast (foldMap1 Last xs)

  foldrMap1, foldrMap1' :: (a -> b) -> (a -> b -> b) -> t a -> b
  foldrMap1 start step xs = finish (foldMap1 (stretch start step) xs)
  foldrMap1' start step xs = finish (foldlMap1 one (\done x -> done <> one x) xs)
    where one = stretch start step

  foldlMap1, foldlMap1' :: (a -> b) -> (b -> a -> b) -> t a -> b
  foldlMap1 start step xs = finish (getDual (foldMap1 (\x -> Dual (stretch start (flip step) x)) xs))
  foldlMap1' start step xs = finish (foldrMap1 one (\x later -> later <> one x) xs)
    where one = stretch start (flip step)

foldr1, foldr1', foldl1, foldl1' :: Foldable1 t => (a -> a -> a) -> t a -> a
foldr1 = foldrMap1 id
foldr1' = foldrMap1' id
foldl1 = foldlMap1 id
foldl1' = foldlMap1' id

-- | An operation that puts a separator between its operands.
newtype Separated m = Separated (m -> m)

instance Semigroup m => Semigroup (Separated m) where
  Separated x <> Separated y = Separated (\separator -> x separator <> separator <> y separator)

intercalate1 :: (Foldable1 t, Semigroup m) => m -> t m -> m
intercalate1 separator xs = case foldMap1 (\x -> Separated (const x)) xs of
  Separated joined -> joined separator

foldrM1, foldlM1 :: (Foldable1 t, Monad m) => (a -> a -> m a) -> t a -> m a
foldrM1 = foldrMapM1 return
foldlM1 = foldlMapM1 return

foldrMapM1 :: (Foldable1 t, Monad m) => (a -> m b) -> (a -> b -> m b) -> t a -> m b
foldrMapM1 start step xs = foldrMap1 start (\x later -> later >>= step x) (toNonEmpty xs)

foldlMapM1 :: (Foldable1 t, Monad m) => (a -> m b) -> (b -> a -> m b) -> t a -> m b
foldlMapM1 start step xs = case toNonEmpty xs of
  x :| rest -> start x >>= \y -> foldlM step y rest

maximumBy, minimumBy :: Foldable1 t => (a -> a -> Ordering) -> t a -> a
maximumBy cmp = foldl1' (\x y -> case cmp x y of { GT -> x; _ -> y })
minimumBy cmp = foldl1' (\x y -> case cmp x y of { GT -> y; _ -> x })

instance Foldable1 NonEmpty where
  foldrMap1 start step (x :| xs) = foldr (\y continue z -> step z (continue y)) start xs x
  foldMap1 f (x :| xs) = foldr (\y continue done -> done <> continue (f y)) id xs (f x)
  foldlMap1 start step (x :| xs) = foldl step (start x) xs
  foldlMap1' start step (x :| xs) = foldl step (start x) xs
  toNonEmpty xs = xs
  head (x :| _) = x
  last (x :| xs) = foldl (\_ y -> y) x xs

instance Foldable1 Complex where
  foldMap1 f (x :+ y) = f x <> f y

instance Foldable1 ((,) a) where
  foldMap1 f (_, y) = f y

instance Foldable1 Solo where
  foldMap1 f (MkSolo x) = f x

instance Foldable1 Identity where
  foldMap1 f (Identity x) = f x

instance Foldable1 Down where
  foldMap1 f (Down x) = f x

instance Foldable1 Dual where
  foldMap1 f (Dual x) = f x

instance Foldable1 Sum where
  foldMap1 f (Sum x) = f x

instance Foldable1 Product where
  foldMap1 f (Product x) = f x

instance Foldable1 Min where
  foldMap1 f (Min x) = f x

instance Foldable1 Max where
  foldMap1 f (Max x) = f x

instance Foldable1 First where
  foldMap1 f (First x) = f x

instance Foldable1 Last where
  foldMap1 f (Last x) = f x

instance Foldable1 f => Foldable1 (Alt f) where
  foldMap1 f (Alt xs) = foldMap1 f xs

instance Foldable1 f => Foldable1 (Ap f) where
  foldMap1 f (Ap xs) = foldMap1 f xs

instance (Foldable1 f, Foldable1 g) => Foldable1 (Functor.Product f g) where
  foldMap1 f (Functor.Pair xs ys) = foldMap1 f xs <> foldMap1 f ys

instance (Foldable1 f, Foldable1 g) => Foldable1 (Functor.Sum f g) where
  foldMap1 f (Functor.InL xs) = foldMap1 f xs
  foldMap1 f (Functor.InR xs) = foldMap1 f xs

instance (Foldable1 f, Foldable1 g) => Foldable1 (Compose f g) where
  foldMap1 f (Compose xs) = foldMap1 (foldMap1 f) xs
