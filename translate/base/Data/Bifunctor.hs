{-# LANGUAGE NoImplicitPrelude #-}
-- | Functors of two arguments.
module Data.Bifunctor (Bifunctor (..)) where

import Data.Either
import Data.Functor.Const
import GHC.Base

class Bifunctor p where
  bimap :: (a -> b) -> (c -> d) -> p a c -> p b d
  bimap f g = first f . second g
  first :: (a -> b) -> p a c -> p b c
  first f = bimap f id
  second :: (b -> c) -> p a b -> p a c
  second = bimap id

instance Bifunctor Either where
  bimap f _ (Left x) = Left (f x)
  bimap _ g (Right y) = Right (g y)

instance Bifunctor Const where
  bimap f _ (Const x) = Const (f x)

instance Bifunctor (,) where
  bimap f g (x, y) = (f x, g y)

instance Bifunctor ((,,) x1) where
  bimap f g (x1, x, y) = (x1, f x, g y)

instance Bifunctor ((,,,) x1 x2) where
  bimap f g (x1, x2, x, y) = (x1, x2, f x, g y)

instance Bifunctor ((,,,,) x1 x2 x3) where
  bimap f g (x1, x2, x3, x, y) = (x1, x2, x3, f x, g y)

instance Bifunctor ((,,,,,) x1 x2 x3 x4) where
  bimap f g (x1, x2, x3, x4, x, y) = (x1, x2, x3, x4, f x, g y)

instance Bifunctor ((,,,,,,) x1 x2 x3 x4 x5) where
  bimap f g (x1, x2, x3, x4, x5, x, y) = (x1, x2, x3, x4, x5, f x, g y)
