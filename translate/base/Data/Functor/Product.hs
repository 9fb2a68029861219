{-# LANGUAGE FlexibleContexts, KindSignatures, NoImplicitPrelude, PolyKinds #-}
-- | Two functors side by side.
module Data.Functor.Product (Product (..)) where

import Control.Monad.Zip
import Data.Foldable
import Data.Functor.Classes
import Data.Traversable
import GHC.Base hiding (foldr)
import GHC.Show

data Product (f :: k -> Type) (g :: k -> Type) (a :: k) = Pair (f a) (g a)

instance (Eq1 f, Eq1 g) => Eq1 (Product f g) where
  liftEq eq (Pair x y) (Pair x' y') = liftEq eq x x' && liftEq eq y y'

instance (Ord1 f, Ord1 g) => Ord1 (Product f g) where
  liftCompare cmp (Pair x y) (Pair x' y') = liftCompare cmp x x' <> liftCompare cmp y y'

instance (Show1 f, Show1 g) => Show1 (Product f g) where
  liftShowsPrec one several precedence (Pair x y) =
    showsBinaryWith (liftShowsPrec one several) (liftShowsPrec one several) "Pair" precedence x y

instance (Eq1 f, Eq1 g, Eq a) => Eq (Product f g a) where
  (==) = eq1

instance (Ord1 f, Ord1 g, Ord a) => Ord (Product f g a) where
  compare = compare1

instance (Show1 f, Show1 g, Show a) => Show (Product f g a) where
  showsPrec = showsPrec1

instance (Semigroup (f a), Semigroup (g a)) => Semigroup (Product f g a) where
  Pair x y <> Pair x' y' = Pair (x <> x') (y <> y')

instance (Monoid (f a), Monoid (g a)) => Monoid (Product f g a) where
  mempty = Pair mempty mempty

instance (Functor f, Functor g) => Functor (Product f g) where
  fmap f (Pair x y) = Pair (fmap f x) (fmap f y)
  z <$ Pair x y = Pair (z <$ x) (z <$ y)

instance (Foldable f, Foldable g) => Foldable (Product f g) where
  foldMap f (Pair x y) = mappend (foldMap f x) (foldMap f y)

instance (Traversable f, Traversable g) => Traversable (Product f g) where
  traverse f (Pair x y) = liftA2 Pair (traverse f x) (traverse f y)

instance (Applicative f, Applicative g) => Applicative (Product f g) where
  pure x = Pair (pure x) (pure x)
  liftA2 f (Pair x y) (Pair x' y') = Pair (liftA2 f x x') (liftA2 f y y')
  Pair f g <*> Pair x y = Pair (f <*> x) (g <*> y)

instance (Alternative f, Alternative g) => Alternative (Product f g) where
  empty = Pair empty empty
  Pair x y <|> Pair x' y' = Pair (x <|> x') (y <|> y')

instance (Monad f, Monad g) => Monad (Product f g) where
  Pair x y >>= k =
    Pair (x >>= \a -> case k a of Pair x' _ -> x') (y >>= \a -> case k a of Pair _ y' -> y')

instance (MonadZip f, MonadZip g) => MonadZip (Product f g) where
  mzipWith f (Pair x y) (Pair x' y') = Pair (mzipWith f x x') (mzipWith f y y')
