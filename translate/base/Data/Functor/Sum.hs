{-# LANGUAGE KindSignatures, NoImplicitPrelude, PolyKinds #-}
-- | A choice of two functors.
module Data.Functor.Sum (Sum (..)) where

import Data.Foldable
import Data.Functor.Classes
import Data.Traversable
import GHC.Base hiding (foldr)
import GHC.Show

data Sum (f :: k -> Type) (g :: k -> Type) (a :: k) = InL (f a) | InR (g a)

instance (Eq1 f, Eq1 g) => Eq1 (Sum f g) where
  liftEq eq (InL x) (InL y) = liftEq eq x y
  liftEq eq (InR x) (InR y) = liftEq eq x y
  liftEq _ _ _ = False

instance (Ord1 f, Ord1 g) => Ord1 (Sum f g) where
  liftCompare cmp (InL x) (InL y) = liftCompare cmp x y
  liftCompare _ (InL _) (InR _) = LT
  liftCompare _ (InR _) (InL _) = GT
  liftCompare cmp (InR x) (InR y) = liftCompare cmp x y

instance (Show1 f, Show1 g) => Show1 (Sum f g) where
  liftShowsPrec one several precedence (InL x) =
    showsUnaryWith (liftShowsPrec one several) "InL" precedence x
  liftShowsPrec one several precedence (InR x) =
    showsUnaryWith (liftShowsPrec one several) "InR" precedence x

instance (Eq1 f, Eq1 g, Eq a) => Eq (Sum f g a) where
  (==) = eq1

instance (Ord1 f, Ord1 g, Ord a) => Ord (Sum f g a) where
  compare = compare1

instance (Show1 f, Show1 g, Show a) => Show (Sum f g a) where
  showsPrec = showsPrec1

instance (Functor f, Functor g) => Functor (Sum f g) where
  fmap f (InL x) = InL (fmap f x)
  fmap f (InR x) = InR (fmap f x)
  y <$ InL x = InL (y <$ x)
  y <$ InR x = InR (y <$ x)

instance (Foldable f, Foldable g) => Foldable (Sum f g) where
  foldMap f (InL x) = foldMap f x
  foldMap f (InR x) = foldMap f x

instance (Traversable f, Traversable g) => Traversable (Sum f g) where
  traverse f (InL x) = fmap InL (traverse f x)
  traverse f (InR x) = fmap InR (traverse f x)
