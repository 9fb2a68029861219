{-# LANGUAGE KindSignatures, NoImplicitPrelude, PolyKinds #-}
-- | Generic representations, which are left out. The classes are known so that
-- deriving them does no harm.
module GHC.Generics (Generic, Generic1, module Omitted) where

import GHC.Types

class Generic a

class Generic1 (f :: k -> Type)
