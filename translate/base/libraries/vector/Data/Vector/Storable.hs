{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, RankNTypes #-}
-- | Storable vectors, kept as lists. The functions ask for no Storable, and those on pointers are left out.
module Data.Vector.Storable (module Data.Vector.Storable, MVector, Storable, Generic.convert, module Omitted) where

import Control.DeepSeq (NFData)
import qualified Data.Vector.Generic.Base as Generic
import qualified Data.Vector.Internal.Lists as Lists
import Data.Vector.Storable.Mutable (MVector, Storable)

#define GIVEN
#include "Data/Vector/Functions.inc"
#include "Data/Vector/Type.inc"
