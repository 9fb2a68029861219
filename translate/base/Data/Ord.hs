{-# LANGUAGE NoImplicitPrelude #-}
-- | Orders.
module Data.Ord (Ord (..), Ordering (..), Down (..), comparing, clamp) where

import GHC.Base

comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing key x y = compare (key x) (key y)

clamp :: Ord a => (a, a) -> a -> a
{-# FACT clamp :: recent #-}
clamp (low, high) x = min high (max x low)

newtype Down a = Down {getDown :: a}

instance Eq a => Eq (Down a) where
  Down x == Down y = x == y
  Down x /= Down y = x /= y

instance Ord a => Ord (Down a) where
  compare (Down x) (Down y) = compare y x

instance Semigroup a => Semigroup (Down a) where
  Down x <> Down y = Down (x <> y)
  sconcat xs = Down (sconcat (fmap getDown xs))
  {-# FACT sconcat :: rests-on Semigroup #-}
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesDown #-}

instance Monoid a => Monoid (Down a) where
  mempty = Down mempty
  mappend x y = Down (mappend (getDown x) (getDown y))
  mconcat xs = Down (mconcat (map getDown xs))

instance Functor Down where
  fmap f (Down x) = Down (f x)

instance Applicative Down where
  pure = Down
  Down f <*> Down x = Down (f x)

instance Monad Down where
  Down x >>= k = k x
