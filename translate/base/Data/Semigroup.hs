{-# LANGUAGE DeriveTraversable, GeneralizedNewtypeDeriving, NoImplicitPrelude #-}
-- | Semigroups.
module Data.Semigroup
  ( Semigroup (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid
  , mtimesDefault, Min (..), Max (..), First (..), Last (..), WrappedMonoid (..)
  , Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
  , diff, cycle1, Arg (..), ArgMin, ArgMax
  , module Omitted
  ) where

import Data.Bifoldable
import Data.Bifunctor
import Data.Bitraversable
import Data.Foldable
import Data.Semigroup.Internal
import Data.Traversable
import GHC.Base hiding (foldr)
import GHC.Enum
import GHC.Num
import GHC.Real
import GHC.Show
import HsToCoq.Primitives (unspecified)

stimesMonoid, mtimesDefault, stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
{-# FACT stimesMonoid, mtimesDefault, stimesIdempotentMonoid :: fails-unless "#1 >= 0" #-}
stimesMonoid n x = if n == 0 then mempty else bySquaring mappend (toInteger n) x
mtimesDefault = stimesMonoid
stimesIdempotentMonoid n x = if n == 0 then mempty else stimesIdempotent n x

stimesIdempotent :: Integral b => b -> a -> a
{-# FACT stimesIdempotent :: fails-unless "#1 > 0" #-}
stimesIdempotent n x = if n > 0 then x else unspecified x

diff :: Semigroup m => m -> Endo m
diff x = Endo (\y -> x <> y)

cycle1 :: Semigroup m => m -> m

newtype Min a = Min {getMin :: a}
  deriving (Eq, Ord, Show, Bounded, Num, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Min a) where
  x <> y = Min (min (getMin x) (getMin y))
  stimes = stimesIdempotent
  {-# FACT stimes :: rests-on Semigroup #-}

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = Min maxBound

instance Applicative Min where
  pure = Min
  f <*> x = Min (getMin f (getMin x))

instance Monad Min where
  x >>= k = k (getMin x)

newtype Max a = Max {getMax :: a}
  deriving (Eq, Ord, Show, Bounded, Num, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Max a) where
  x <> y = Max (max (getMax x) (getMax y))
  stimes = stimesIdempotent
  {-# FACT stimes :: rests-on Semigroup #-}

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = Max minBound

instance Applicative Max where
  pure = Max
  f <*> x = Max (getMax f (getMax x))

instance Monad Max where
  x >>= k = k (getMax x)

newtype First a = First {getFirst :: a}
  deriving (Eq, Ord, Show, Bounded, Functor, Foldable, Traversable)

instance Semigroup (First a) where
  x <> _ = x

instance Applicative First where
  pure = First
  f <*> x = First (getFirst f (getFirst x))

instance Monad First where
  x >>= k = k (getFirst x)

newtype Last a = Last {getLast :: a}
  deriving (Eq, Ord, Show, Bounded, Functor, Foldable, Traversable)

instance Semigroup (Last a) where
  _ <> y = y

instance Applicative Last where
  pure = Last
  f <*> x = Last (getLast f (getLast x))

instance Monad Last where
  x >>= k = k (getLast x)

newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m}
  deriving (Eq, Ord, Show, Bounded)

instance Monoid m => Semigroup (WrappedMonoid m) where
  x <> y = WrapMonoid (mappend (unwrapMonoid x) (unwrapMonoid y))

instance Monoid m => Monoid (WrappedMonoid m) where
  mempty = WrapMonoid mempty

-- | A value that is compared by its key alone. Of equal ones, the first wins.
data Arg a b = Arg a b
  deriving (Show, Functor, Foldable, Traversable)

type ArgMin a b = Min (Arg a b)

type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg x _ == Arg y _ = x == y

instance Ord a => Ord (Arg a b) where
  compare (Arg x _) (Arg y _) = compare x y
  min x@(Arg i _) y@(Arg j _) = if i <= j then x else y
  max x@(Arg i _) y@(Arg j _) = if i >= j then x else y
  {-# FACT compare :: irregular #-}

instance Bifunctor Arg where
  bimap f g (Arg x y) = Arg (f x) (g y)

instance Bifoldable Arg where
  bifoldMap f g (Arg x y) = f x <> g y

instance Bitraversable Arg where
  bitraverse f g (Arg x y) = fmap Arg (f x) <*> g y
