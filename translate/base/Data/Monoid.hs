{-# LANGUAGE KindSignatures, NoImplicitPrelude, PolyKinds #-}
-- | Monoids.
module Data.Monoid
  ( Monoid (..), (<>), Dual (..), Endo (..), All (..), Any (..), Sum (..)
  , Product (..), First (..), Last (..), Alt (..), Ap (..)
  ) where

import Control.Monad.Fail
import Data.Semigroup.Internal
import GHC.Base

newtype First a = First {getFirst :: Maybe a}

newtype Last a = Last {getLast :: Maybe a}

newtype Ap (f :: k -> Type) (a :: k) = Ap {getAp :: f a}

instance Eq a => Eq (First a) where
  First x == First y = x == y

instance Ord a => Ord (First a) where
  compare (First x) (First y) = compare x y
  First x < First y = x < y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance Semigroup (First a) where
  First Nothing <> y = y
  x <> _ = x
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesIdempotent #-}

instance Monoid (First a) where
  mempty = First Nothing

instance Functor First where
  fmap f x = First (fmap f (getFirst x))

instance Applicative First where
  pure x = First (Just x)
  f <*> x = First (getFirst f <*> getFirst x)

instance Monad First where
  x >>= k = First (getFirst x >>= \y -> getFirst (k y))

instance Eq a => Eq (Last a) where
  Last x == Last y = x == y

instance Ord a => Ord (Last a) where
  compare (Last x) (Last y) = compare x y
  Last x < Last y = x < y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance Semigroup (Last a) where
  x <> Last Nothing = x
  _ <> y = y
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesIdempotent #-}

instance Monoid (Last a) where
  mempty = Last Nothing

instance Functor Last where
  fmap f x = Last (fmap f (getLast x))

instance Applicative Last where
  pure x = Last (Just x)
  f <*> x = Last (getLast f <*> getLast x)

instance Monad Last where
  x >>= k = Last (getLast x >>= \y -> getLast (k y))

instance (Applicative f, Semigroup a) => Semigroup (Ap f a) where
  x <> y = Ap (liftA2 (<>) (getAp x) (getAp y))

instance (Applicative f, Monoid a) => Monoid (Ap f a) where
  mempty = Ap (pure mempty)

instance Functor f => Functor (Ap f) where
  fmap f x = Ap (fmap f (getAp x))
  y <$ x = Ap (y <$ getAp x)

instance Applicative f => Applicative (Ap f) where
  pure x = Ap (pure x)
  f <*> x = Ap (getAp f <*> getAp x)
  liftA2 f x y = Ap (liftA2 f (getAp x) (getAp y))
  x *> y = Ap (getAp x *> getAp y)
  x <* y = Ap (getAp x <* getAp y)
  {-# FACT (<*) :: rests-on Applicative #-}

instance Monad f => Monad (Ap f) where
  x >>= k = Ap (getAp x >>= \y -> getAp (k y))
  x >> y = Ap (getAp x >> getAp y)
  return x = Ap (return x)

instance MonadFail f => MonadFail (Ap f) where
  fail message = Ap (fail message)
