-- | A functor that holds nothing of its argument, like Const.
module Data.Functor.Constant where

import Data.Bifoldable
import Data.Bifunctor
import Data.Bitraversable
import Data.Functor.Classes
import Data.Functor.Contravariant

newtype Constant a b = Constant {getConstant :: a}
  deriving (Eq, Ord)

instance Show a => Show (Constant a b) where
  showsPrec precedence (Constant a) = showsUnaryWith showsPrec "Constant" precedence a

instance Semigroup a => Semigroup (Constant a b) where
  x <> y = Constant (getConstant x <> getConstant y)

instance Monoid a => Monoid (Constant a b) where
  mempty = Constant mempty

instance Functor (Constant a) where
  fmap _ (Constant a) = Constant a

instance Monoid a => Applicative (Constant a) where
  pure _ = Constant mempty
  x <*> y = Constant (mappend (getConstant x) (getConstant y))

instance Contravariant (Constant a) where
  contramap _ (Constant a) = Constant a

instance Foldable (Constant a) where
  foldr _ z _ = z

instance Traversable (Constant a) where
  traverse _ (Constant a) = pure (Constant a)

instance Bifunctor Constant where
  bimap f _ (Constant a) = Constant (f a)

instance Bifoldable Constant where
  bifoldMap f _ (Constant a) = f a

instance Bitraversable Constant where
  bitraverse f _ (Constant a) = fmap Constant (f a)

instance Eq2 Constant where
  liftEq2 eq _ (Constant a) (Constant b) = eq a b

instance Ord2 Constant where
  liftCompare2 cmp _ (Constant a) (Constant b) = cmp a b

instance Show2 Constant where
  liftShowsPrec2 one _ _ _ precedence (Constant a) = showsUnaryWith one "Constant" precedence a

instance Eq a => Eq1 (Constant a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 (Constant a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 (Constant a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList
