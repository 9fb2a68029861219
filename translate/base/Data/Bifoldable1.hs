{-# LANGUAGE NoImplicitPrelude #-}
-- | Containers of two kinds of element that hold at least one.
module Data.Bifoldable1 (Bifoldable1 (..)) where

import Data.Bifoldable
import Data.Either
import Data.Functor.Const
import Data.Semigroup (Arg (..))
import GHC.Base

class Bifoldable t => Bifoldable1 t where
  bifold1 :: Semigroup m => t m m -> m
  bifold1 = bifoldMap1 id id
  bifoldMap1 :: Semigroup m => (a -> m) -> (b -> m) -> t a b -> m

instance Bifoldable1 Either where
  bifoldMap1 = either

instance Bifoldable1 Const where
  bifoldMap1 f _ (Const x) = f x

instance Bifoldable1 Arg where
  bifoldMap1 f g (Arg x y) = f x <> g y

instance Bifoldable1 (,) where
  bifoldMap1 f g (x, y) = f x <> g y

instance Bifoldable1 ((,,) x1) where
  bifoldMap1 f g (_, x, y) = f x <> g y

instance Bifoldable1 ((,,,) x1 x2) where
  bifoldMap1 f g (_, _, x, y) = f x <> g y

instance Bifoldable1 ((,,,,) x1 x2 x3) where
  bifoldMap1 f g (_, _, _, x, y) = f x <> g y
