{-# LANGUAGE NoImplicitPrelude #-}
-- | The functor that adds nothing.
module Data.Functor.Identity (Identity (..)) where

import Data.Foldable
import Data.Traversable
import GHC.Base hiding (foldr)

newtype Identity a = Identity {runIdentity :: a}

instance Eq a => Eq (Identity a) where
  Identity x == Identity y = x == y
  Identity x /= Identity y = x /= y

instance Ord a => Ord (Identity a) where
  compare (Identity x) (Identity y) = compare x y
  Identity x < Identity y = x < y
  Identity x <= Identity y = x <= y
  Identity x > Identity y = x > y
  Identity x >= Identity y = x >= y
  max (Identity x) (Identity y) = Identity (max x y)
  min (Identity x) (Identity y) = Identity (min x y)

instance Semigroup a => Semigroup (Identity a) where
  x <> y = Identity (runIdentity x <> runIdentity y)
  sconcat xs = Identity (sconcat (fmap runIdentity xs))
  {-# FACT sconcat :: rests-on Semigroup #-}
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesIdentity #-}

instance Monoid a => Monoid (Identity a) where
  mempty = Identity mempty
  mappend x y = Identity (mappend (runIdentity x) (runIdentity y))
  mconcat xs = Identity (mconcat (map runIdentity xs))

instance Functor Identity where
  fmap f x = Identity (f (runIdentity x))

instance Applicative Identity where
  pure = Identity
  f <*> x = Identity (runIdentity f (runIdentity x))
  liftA2 f x y = Identity (f (runIdentity x) (runIdentity y))

instance Monad Identity where
  x >>= k = k (runIdentity x)

instance Foldable Identity where
  foldMap f (Identity x) = f x
  foldr f z (Identity x) = f x z
  sum (Identity x) = x
  product (Identity x) = x

instance Traversable Identity where
  traverse f (Identity x) = fmap Identity (f x)
