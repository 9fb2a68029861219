{-# LANGUAGE DataKinds, ExplicitForAll, KindSignatures, NoImplicitPrelude #-}
-- | Numbers and strings as types, which are left out: only names and types are known.
module GHC.TypeLits (module GHC.TypeLits, module Omitted) where

import GHC.Base
import GHC.Num

data Nat

data Symbol

class KnownNat (n :: Nat)

class KnownSymbol (s :: Symbol)

natVal :: forall n proxy. KnownNat n => proxy n -> Integer
symbolVal :: forall s proxy. KnownSymbol s => proxy s -> String
