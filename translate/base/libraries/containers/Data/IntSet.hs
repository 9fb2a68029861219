-- | Finite sets of numbers.
module Data.IntSet
  ( IntSet, Key, empty, singleton, fromList, fromRange, fromAscList, fromDistinctAscList, insert, delete, alterF
  , member, notMember, lookupLT, lookupGT, lookupLE, lookupGE, null, size, isSubsetOf, isProperSubsetOf, disjoint
  , union, unions, difference, (\\), intersection, symmetricDifference, filter, partition
  , takeWhileAntitone, dropWhileAntitone, spanAntitone, split, splitMember, splitRoot, map, mapMonotonic
  , foldr, foldl, foldr', foldl', fold, lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax
  , deleteFindMin, deleteFindMax, maxView, minView, elems, toList, toAscList, toDescList, showTree, showTreeWith
  ) where

import Data.IntSet.Internal
import Data.IntSet.Internal.Classes ()
import Data.IntSet.Internal.Read ()
import Data.IntSet.Internal.Show ()
import Prelude ()
