{-# LANGUAGE KindSignatures, NoImplicitPrelude, PolyKinds, TypeFamilies #-}
-- | Generic representations, which are left out. The classes are known so that
-- deriving them does no harm.
module GHC.Generics (Generic (..), Generic1 (..), module Omitted) where

import GHC.Types

class Generic a where
  type Rep a :: Type -> Type
  from :: a -> Rep a x
  to :: Rep a x -> a

class Generic1 (f :: k -> Type) where
  type Rep1 f :: k -> Type
  from1 :: f a -> Rep1 f a
  to1 :: Rep1 f a -> f a
