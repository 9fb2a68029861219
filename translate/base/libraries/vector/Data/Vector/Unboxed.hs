{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, RankNTypes #-}
-- | Unboxed vectors, kept as lists. No instance of Unbox can make a difference, so the functions ask for none.
module Data.Vector.Unboxed (module Data.Vector.Unboxed, MVector, Unbox, Generic.convert, module Omitted) where

import Control.DeepSeq (NFData)
import qualified Data.Vector.Generic.Base as Generic
import qualified Data.Vector.Internal.Lists as Lists
import Data.Vector.Unboxed.Mutable (MVector, Unbox)

#define GIVEN
#define WITH_TUPLES
#include "Data/Vector/Functions.inc"
#include "Data/Vector/Type.inc"
