{-# LANGUAGE CPP, KindSignatures, MultiParamTypeClasses #-}
-- | Mutable vectors of any kind, which are left out: only names and types are known.
module Data.Vector.Generic.Mutable (module Data.Vector.Generic.Mutable, module Omitted) where

import Data.Kind (Type)
import Prelude (Bool, Int)

class MVector (v :: Type -> Type -> Type) a

#define MVector v
#include "Data/Vector/Mutable.inc"
