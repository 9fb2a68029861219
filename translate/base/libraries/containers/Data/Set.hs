-- | Finite sets.
module Data.Set
  ( Set, empty, singleton, fromList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList
  , powerSet, insert, delete, alterF, member, notMember, lookupLT, lookupGT, lookupLE, lookupGE, null, size
  , isSubsetOf, isProperSubsetOf, disjoint, union, unions, difference, (\\), intersection
  , symmetricDifference, cartesianProduct, disjointUnion
  , filter, takeWhileAntitone, dropWhileAntitone, spanAntitone, partition, split, splitMember
  , splitRoot, lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt, map, mapMonotonic
  , foldr, foldl, foldr', foldl', fold, lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax
  , deleteFindMin, deleteFindMax, maxView, minView, elems, toList, toAscList, toDescList
  , showTree, showTreeWith, valid
  ) where

import Data.Set.Internal
import Data.Set.Internal.Classes ()
import Data.Set.Internal.Read ()
import Data.Set.Internal.Show ()
import Prelude ()
