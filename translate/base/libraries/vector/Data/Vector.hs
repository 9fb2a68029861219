{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, RankNTypes #-}
-- | Boxed vectors, kept as lists. HsToCoq.Vectors has more instances.
module Data.Vector (module Data.Vector, MVector, Generic.convert, module Omitted) where

import qualified Control.Applicative as Applicative
import Control.DeepSeq (NFData)
import qualified Data.Foldable as Foldable
import qualified Data.Vector.Generic.Base as Generic
import qualified Data.Vector.Internal.Lists as Lists
import Data.Vector.Mutable (MVector)

#define GIVEN
#define WITH_TUPLES
#define WITH_ANY
#include "Data/Vector/Functions.inc"
#include "Data/Vector/Type.inc"

catMaybes :: Vector (Maybe a) -> Vector a
catMaybes = mapMaybe id

instance Functor Vector where
  fmap = map

instance Prelude.Applicative Vector where
  pure = singleton
  fs <*> v = concatMap (\f -> map f v) fs

instance Monad Vector where
  v >>= k = concatMap k v

instance Prelude.MonadFail Vector where
  fail _ = empty

instance Applicative.Alternative Vector where
  empty = empty
  (<|>) = (++)

instance Monad.MonadPlus Vector

instance Foldable.Foldable Vector where
  foldr = foldr
  foldr' = foldr
  foldl = foldl
  foldl' = foldl
  toList = toList
  null = null
  length = length
  sum = sum
  product = product
  {-# FACT toList :: lists #-}
  {-# FACT maximum, minimum :: shared #-}

instance Prelude.Traversable Vector where
  traverse f v = fmap fromList (Prelude.traverse f (toList v))
