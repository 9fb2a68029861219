{-# LANGUAGE NoImplicitPrelude #-}
-- | Functors that consume their argument.
module Data.Functor.Contravariant
  ( Contravariant (..), phantom, (>$<), (>$$<), ($<), Predicate (..)
  , Comparison (..), defaultComparison, Equivalence (..), defaultEquivalence
  , comparisonEquivalence, Op (..)
  ) where

import Data.Function
import Data.Functor.Const
import Data.Proxy
import GHC.Base

infixl 4 >$, $<, >$<, >$$<

class Contravariant f where
  contramap :: (a -> b) -> f b -> f a
  (>$) :: b -> f b -> f a
  y >$ consumer = contramap (const y) consumer

phantom :: (Functor f, Contravariant f) => f a -> f b
phantom x = () >$ (() <$ x)

($<) :: Contravariant f => f b -> b -> f a
consumer $< y = y >$ consumer

(>$<) :: Contravariant f => (a -> b) -> f b -> f a
(>$<) = contramap

(>$$<) :: Contravariant f => f b -> (a -> b) -> f a
consumer >$$< f = contramap f consumer

newtype Predicate a = Predicate {getPredicate :: a -> Bool}

newtype Comparison a = Comparison {getComparison :: a -> a -> Ordering}

newtype Equivalence a = Equivalence {getEquivalence :: a -> a -> Bool}

newtype Op a b = Op {getOp :: b -> a}

defaultComparison :: Ord a => Comparison a
defaultComparison = Comparison compare

defaultEquivalence :: Eq a => Equivalence a
defaultEquivalence = Equivalence (==)

comparisonEquivalence :: Comparison a -> Equivalence a
comparisonEquivalence (Comparison cmp) = Equivalence (\x y -> cmp x y == EQ)

instance Contravariant Predicate where
  contramap f (Predicate p) = Predicate (p . f)

instance Contravariant Comparison where
  contramap f (Comparison cmp) = Comparison (cmp `on` f)

instance Contravariant Equivalence where
  contramap f (Equivalence eq) = Equivalence (eq `on` f)

instance Contravariant (Op a) where
  contramap f (Op g) = Op (g . f)

instance Contravariant (Const a) where
  contramap _ (Const x) = Const x

instance Contravariant Proxy where
  contramap _ _ = Proxy

instance Semigroup (Predicate a) where
  Predicate p <> Predicate q = Predicate (\x -> p x && q x)

instance Monoid (Predicate a) where
  mempty = Predicate (const True)

instance Semigroup (Comparison a) where
  Comparison f <> Comparison g = Comparison (\x y -> f x y <> g x y)

instance Monoid (Comparison a) where
  mempty = Comparison (\_ _ -> EQ)
