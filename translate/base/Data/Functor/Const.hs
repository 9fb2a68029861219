{-# LANGUAGE KindSignatures, NoImplicitPrelude, PolyKinds #-}
-- | The functor that ignores its argument.
module Data.Functor.Const (Const (..)) where

import Data.Foldable
import GHC.Base hiding (foldr)

newtype Const a (b :: k) = Const {getConst :: a}

instance Semigroup a => Semigroup (Const a b) where
  x <> y = Const (getConst x <> getConst y)
  sconcat xs = Const (sconcat (fmap getConst xs))
  {-# FACT sconcat :: rests-on Semigroup #-}
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesConst #-}

instance Monoid a => Monoid (Const a b) where
  mempty = Const mempty
  mappend x y = Const (mappend (getConst x) (getConst y))
  mconcat xs = Const (mconcat (map getConst xs))

instance Functor (Const m) where
  fmap _ (Const x) = Const x

instance Monoid m => Applicative (Const m) where
  pure _ = Const mempty
  liftA2 _ x y = Const (mappend (getConst x) (getConst y))

instance Foldable (Const m) where
  foldr _ z _ = z
