{-# LANGUAGE CPP, FlexibleContexts, FlexibleInstances, MultiParamTypeClasses #-}
-- | Immutable arrays of any kind. Each can be seen as a boxed array, and the functions are those of Data.Array.
module Data.Array.Base (module Data.Array.Base, module Data.Array.MArray.Internal, module Omitted) where

import Data.Array.MArray.Internal
import Data.Int
import Data.Word
import GHC.Arr (Array, Ix (..))
import qualified GHC.Arr as Boxed
import qualified GHC.List as List

infixl 9 !, !?, //

class IArray a e where
  toBoxed :: a i e -> Array i e
  fromBoxed :: Array i e -> a i e
  -- | An array of the first elements of the list. The class decides what stands for those that it lacks.
  listArray :: Ix i => (i, i) -> [e] -> a i e
  {-# FACT listArray :: fills #-}

instance IArray Array e where
  toBoxed table = table
  fromBoxed table = table
  listArray = Boxed.listArray

-- Unboxed arrays

newtype UArray i e = Mk_UArray (Array i e)

unwrapUArray :: UArray i e -> Array i e
unwrapUArray (Mk_UArray table) = table

-- | The first argument, the element whose bits are all zero, stands for those that the list lacks.
paddedUArray :: Ix i => e -> (i, i) -> [e] -> UArray i e
{-# FACT paddedUArray :: total #-}
paddedUArray zero limits xs = Mk_UArray (Boxed.listArray limits (xs ++ map (\_ -> zero) (range limits)))

#define UNBOXED(T, make) instance IArray UArray T where { toBoxed = unwrapUArray; fromBoxed = Mk_UArray; listArray = make }

UNBOXED(Bool, paddedUArray False)
UNBOXED(Char, paddedUArray minBound)
UNBOXED(Int, paddedUArray 0)
UNBOXED(Int8, paddedUArray 0)
UNBOXED(Int16, paddedUArray 0)
UNBOXED(Int32, paddedUArray 0)
UNBOXED(Int64, paddedUArray 0)
UNBOXED(Word, paddedUArray 0)
UNBOXED(Word8, paddedUArray 0)
UNBOXED(Word16, paddedUArray 0)
UNBOXED(Word32, paddedUArray 0)
UNBOXED(Word64, paddedUArray 0)

-- Coq has no zero of these types.
UNBOXED(Float, \limits -> Mk_UArray . Boxed.listArray limits)
UNBOXED(Double, \limits -> Mk_UArray . Boxed.listArray limits)

instance (Ix i, Eq e) => Eq (UArray i e) where
  x == y = unwrapUArray x == unwrapUArray y

instance (Ix i, Ord e) => Ord (UArray i e) where
  compare x y = compare (unwrapUArray x) (unwrapUArray y)
  {-# FACT compare :: irregular #-}

instance (Ix i, Show i, Show e) => Show (UArray i e) where
  showsPrec precedence table = showsPrec precedence (unwrapUArray table)

-- Building

array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
array limits given = listArray limits [] // given

genArray :: (IArray a e, Ix i) => (i, i) -> (i -> e) -> a i e
{-# FACT genArray, (!?) :: recent #-}
genArray limits f = listArray limits (map f (range limits))

accumArray :: (IArray a e, Ix i) => (e -> x -> e) -> e -> (i, i) -> [(i, x)] -> a i e
accumArray add start limits given = fromBoxed (Boxed.accumArray add start limits given)

-- Looking inside

bounds :: (IArray a e, Ix i) => a i e -> (i, i)
bounds table = Boxed.bounds (toBoxed table)

indices :: (IArray a e, Ix i) => a i e -> [i]
indices table = range (bounds table)

elems :: (IArray a e, Ix i) => a i e -> [e]
elems table = Boxed.elems (toBoxed table)

assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
assocs table = Boxed.assocs (toBoxed table)

numElements :: (IArray a e, Ix i) => a i e -> Int
numElements table = length (elems table)

(!) :: (IArray a e, Ix i) => a i e -> i -> e
table ! i = toBoxed table Boxed.! i

(!?) :: (IArray a e, Ix i) => a i e -> i -> Maybe e
table !? i = if inRange (bounds table) i then elems table List.!? unsafeIndex (bounds table) i else Nothing

unsafeAt :: (IArray a e, Ix i) => a i e -> Int -> e
unsafeAt table offset = elems table !! offset

-- Changing

(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
table // changes = fromBoxed (toBoxed table Boxed.// changes)

accum :: (IArray a e, Ix i) => (e -> x -> e) -> a i e -> [(i, x)] -> a i e
accum add table changes = fromBoxed (Boxed.accum add (toBoxed table) changes)

amap :: (IArray a x, IArray a e, Ix i) => (x -> e) -> a i x -> a i e
amap f table = fromBoxed (Boxed.amap f (toBoxed table))

ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap limits source table = fromBoxed (Boxed.ixmap limits source (toBoxed table))
