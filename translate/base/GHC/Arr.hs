{-# LANGUAGE NoImplicitPrelude #-}
-- | Immutable arrays, kept as lists. Mutable ones are left out.
module GHC.Arr
  ( Ix (..), Array, array, listArray, accumArray, (!), bounds, indices, elems, assocs
  , numElements, (//), accum, ixmap, amap, module Omitted
  ) where

import Data.Foldable (Foldable (..))
import Data.Traversable
import GHC.Base hiding (foldr)
import GHC.Ix
import qualified GHC.List as List
import GHC.Num
import GHC.Show
import HsToCoq.Instances.Index ()
import HsToCoq.Primitives (unspecified)

infixl 9 !, //

-- | The bounds, and an element for each index between them.
data Array i e = Elements (i, i) [e]

-- Building

listArray :: Ix i => (i, i) -> [e] -> Array i e
{-# FACT listArray :: fills #-}
listArray limits given = Elements limits (fill (range limits) given)
  where
    fill [] _ = []
    fill (_ : places) [] = errorWithoutStackTrace "(Array.!): undefined array element" : fill places []
    fill (_ : places) (x : xs) = x : fill places xs

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits given = listArray limits [] // given

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray add start limits = accum add (Elements limits (map (\_ -> start) (range limits)))

-- Looking inside

(!) :: Ix i => Array i e -> i -> e
Elements limits xs ! i = xs List.!! index limits i

bounds :: Array i e -> (i, i)
bounds (Elements limits _) = limits

indices :: Ix i => Array i e -> [i]
indices table = range (bounds table)

elems :: Array i e -> [e]
elems (Elements _ xs) = xs

assocs :: Ix i => Array i e -> [(i, e)]
assocs table = List.zip (indices table) (elems table)

numElements :: Array i e -> Int
numElements table = List.length (elems table)

-- Changing

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
(//) = accum (\_ new -> new)

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum add = List.foldl' change
  where
    change table (i, x)
      | inRange (bounds table) i = Elements (bounds table) (at x (index (bounds table) i) (elems table))
      | otherwise = unspecified table
    at _ _ [] = []
    at x offset (old : rest) = if offset == 0 then add old x : rest else old : at x (offset - 1) rest

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits source table = Elements limits (map (\i -> table ! source i) (range limits))

amap :: (a -> b) -> Array i a -> Array i b
amap f (Elements limits xs) = Elements limits (map f xs)

instance Functor (Array i) where
  fmap = amap

instance Foldable (Array i) where
  foldr f z (Elements _ xs) = List.foldr f z xs

instance Traversable (Array i) where
  traverse f (Elements limits xs) = fmap (Elements limits) (traverse f xs)

-- | All empty arrays are equal, whatever their bounds.
instance (Ix i, Eq e) => Eq (Array i e) where
  Elements limits xs == Elements others ys = (List.null xs || limits == others) && xs == ys

instance (Ix i, Ord e) => Ord (Array i e) where
  compare x y = compare (assocs x) (assocs y)
  {-# FACT compare :: irregular #-}

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec precedence table = showParen (precedence > 10) $
    showString "array " . showsPrec 11 (bounds table) . showSpace . showsPrec 11 (assocs table)
