{-# LANGUAGE KindSignatures, NoImplicitPrelude, PolyKinds #-}
-- | The monoids that folds are made of. Their other instances are in
-- HsToCoq.Instances, which keeps this module quick to check.
module Data.Semigroup.Internal
  ( Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..), Alt (..)
  , module Omitted
  ) where

import GHC.Base
import GHC.Num

newtype Dual a = Dual {getDual :: a}

newtype Endo a = Endo {appEndo :: a -> a}

newtype All = All {getAll :: Bool}

newtype Any = Any {getAny :: Bool}

newtype Sum a = Sum {getSum :: a}

newtype Product a = Product {getProduct :: a}

newtype Alt (f :: k -> Type) (a :: k) = Alt {getAlt :: f a}

instance Semigroup a => Semigroup (Dual a) where
  x <> y = Dual (getDual y <> getDual x)
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesDual #-}

instance Monoid a => Monoid (Dual a) where
  mempty = Dual mempty

instance Semigroup (Endo a) where
  f <> g = Endo (\x -> appEndo f (appEndo g x))
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesMonoid #-}

instance Monoid (Endo a) where
  mempty = Endo id

instance Semigroup All where
  x <> y = All (getAll x && getAll y)
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesIdempotent #-}

instance Monoid All where
  mempty = All True

instance Semigroup Any where
  x <> y = Any (getAny x || getAny y)
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesIdempotent #-}

instance Monoid Any where
  mempty = Any False

instance Num a => Semigroup (Sum a) where
  x <> y = Sum (getSum x + getSum y)
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesSum #-}

instance Num a => Monoid (Sum a) where
  mempty = Sum 0

instance Num a => Semigroup (Product a) where
  x <> y = Product (getProduct x * getProduct y)
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesProduct #-}

instance Num a => Monoid (Product a) where
  mempty = Product 1

instance Functor Dual where
  fmap f x = Dual (f (getDual x))

instance Applicative Dual where
  pure = Dual
  f <*> x = Dual (getDual f (getDual x))

instance Monad Dual where
  x >>= k = k (getDual x)

instance Functor Sum where
  fmap f x = Sum (f (getSum x))

instance Applicative Sum where
  pure = Sum
  f <*> x = Sum (getSum f (getSum x))

instance Monad Sum where
  x >>= k = k (getSum x)

instance Functor Product where
  fmap f x = Product (f (getProduct x))

instance Applicative Product where
  pure = Product
  f <*> x = Product (getProduct f (getProduct x))

instance Monad Product where
  x >>= k = k (getProduct x)

instance Functor f => Functor (Alt f) where
  fmap f x = Alt (fmap f (getAlt x))
  y <$ x = Alt (y <$ getAlt x)

instance Applicative f => Applicative (Alt f) where
  pure x = Alt (pure x)
  f <*> x = Alt (getAlt f <*> getAlt x)
  liftA2 f x y = Alt (liftA2 f (getAlt x) (getAlt y))
  x *> y = Alt (getAlt x *> getAlt y)
  x <* y = Alt (getAlt x <* getAlt y)
  {-# FACT (<*) :: rests-on Applicative #-}

instance Monad f => Monad (Alt f) where
  x >>= k = Alt (getAlt x >>= \y -> getAlt (k y))
  x >> y = Alt (getAlt x >> getAlt y)
  return x = Alt (return x)
