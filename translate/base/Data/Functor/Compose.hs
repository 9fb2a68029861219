{-# LANGUAGE FlexibleContexts, KindSignatures, NoImplicitPrelude, PolyKinds #-}
-- | One functor inside another.
module Data.Functor.Compose (Compose (..)) where

import Data.Foldable
import Data.Functor.Classes
import Data.Traversable
import GHC.Base hiding (foldr)
import GHC.Show

infixr 9 `Compose`

newtype Compose (f :: k -> Type) (g :: j -> k) (a :: j) = Compose {getCompose :: f (g a)}

instance (Eq1 f, Eq1 g) => Eq1 (Compose f g) where
  liftEq eq (Compose x) (Compose y) = liftEq (liftEq eq) x y

instance (Ord1 f, Ord1 g) => Ord1 (Compose f g) where
  liftCompare cmp (Compose x) (Compose y) = liftCompare (liftCompare cmp) x y

instance (Show1 f, Show1 g) => Show1 (Compose f g) where
  liftShowsPrec one several precedence (Compose x) = showsUnaryWith
    (liftShowsPrec (liftShowsPrec one several) (liftShowList one several)) "Compose" precedence x

instance (Eq1 f, Eq1 g, Eq a) => Eq (Compose f g a) where
  (==) = eq1

instance (Ord1 f, Ord1 g, Ord a) => Ord (Compose f g a) where
  compare = compare1

instance (Show1 f, Show1 g, Show a) => Show (Compose f g a) where
  showsPrec = showsPrec1

instance Semigroup (f (g a)) => Semigroup (Compose f g a) where
  Compose x <> Compose y = Compose (x <> y)

instance Monoid (f (g a)) => Monoid (Compose f g a) where
  mempty = Compose mempty

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap f (Compose x) = Compose (fmap (fmap f) x)
  y <$ Compose x = Compose (fmap (y <$) x)

instance (Foldable f, Foldable g) => Foldable (Compose f g) where
  foldMap f (Compose x) = foldMap (foldMap f) x

instance (Traversable f, Traversable g) => Traversable (Compose f g) where
  traverse f (Compose x) = fmap Compose (traverse (traverse f) x)

instance (Applicative f, Applicative g) => Applicative (Compose f g) where
  pure x = Compose (pure (pure x))
  liftA2 f (Compose x) (Compose y) = Compose (liftA2 (liftA2 f) x y)
  Compose f <*> Compose x = Compose (liftA2 (<*>) f x)

instance (Alternative f, Applicative g) => Alternative (Compose f g) where
  empty = Compose empty
  Compose x <|> Compose y = Compose (x <|> y)
