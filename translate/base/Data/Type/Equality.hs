{-# LANGUAGE GADTs, KindSignatures, NoImplicitPrelude, PolyKinds, RankNTypes, TypeOperators #-}
-- | Proofs that two types are equal.
module Data.Type.Equality
  ( (:~:) (..), sym, trans, castWith, gcastWith, apply, TestEquality (..)
  , module Omitted
  ) where

import GHC.Base

infix 4 :~:

data (a :: k) :~: (b :: k) where
  Refl :: a :~: a

{-# FACT Refl, sym, trans, gcastWith, type TestEquality :: takes-kinds 1 #-}
{-# FACT apply :: takes-kinds 2 #-}

sym :: (a :~: b) -> (b :~: a)

trans :: (a :~: b) -> (b :~: c) -> (a :~: c)

castWith :: (a :~: b) -> a -> b

gcastWith :: (a :~: b) -> (a ~ b => r) -> r

apply :: (f :~: g) -> (a :~: b) -> (f a :~: g b)

class TestEquality f where
  testEquality :: f a -> f b -> Maybe (a :~: b)
  {-# FACT testEquality :: takes-kinds 1 #-}
