{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses #-}
-- | Mutable storable vectors, which are left out: only names and types are known.
module Data.Vector.Storable.Mutable (module Data.Vector.Storable.Mutable, Storable, module Omitted) where

import Control.Monad.ST (RealWorld)
import Data.STRef (STRef)
import qualified Data.Vector.Generic.Mutable as Generic
import Foreign.Storable (Storable)
import Prelude (Bool, Int)

newtype MVector s a = Unknown_MVector (STRef s a)

type IOVector = MVector RealWorld

type STVector s = MVector s

instance Generic.MVector MVector a

#include "Data/Vector/Mutable.inc"
