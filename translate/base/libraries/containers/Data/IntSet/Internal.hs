-- | Sets of numbers: a type of its own around a 'Set'.
module Data.IntSet.Internal (module Data.IntSet.Internal, module Omitted) where

import qualified Data.Foldable as Foldable
import Data.Set.Internal (Set)
import qualified Data.Set.Internal as Set
import GHC.Base (Semigroup (..))
import Prelude hiding (filter, foldl, foldl', foldr, map, null)

infixl 9 \\

type Key = Int

newtype IntSet = IntSet (Set Key)

toSet :: IntSet -> Set Key
toSet (IntSet s) = s

toList, toAscList, toDescList, elems :: IntSet -> [Key]
toList s = Set.toList (toSet s)
toAscList s = toList s
toDescList s = Set.toDescList (toSet s)
elems s = toList s

-- | For proofs.
valid :: IntSet -> Bool
valid s = Set.valid (toSet s)

-- Looking inside

null :: IntSet -> Bool
{-# FACT null :: computes null #-}
null s = Set.null (toSet s)

size :: IntSet -> Int
{-# FACT size :: computes length #-}
size s = Set.size (toSet s)

member, notMember :: Key -> IntSet -> Bool
member x s = Set.member x (toSet s)
notMember x s = not (member x s)

lookupLT, lookupLE, lookupGT, lookupGE :: Key -> IntSet -> Maybe Key
lookupLT x s = Set.lookupLT x (toSet s)
lookupLE x s = Set.lookupLE x (toSet s)
lookupGT x s = Set.lookupGT x (toSet s)
lookupGE x s = Set.lookupGE x (toSet s)

isSubsetOf, isProperSubsetOf, disjoint :: IntSet -> IntSet -> Bool
isSubsetOf s t = Set.isSubsetOf (toSet s) (toSet t)
isProperSubsetOf s t = Set.isProperSubsetOf (toSet s) (toSet t)
disjoint s t = Set.disjoint (toSet s) (toSet t)

-- Building

empty :: IntSet
empty = IntSet Set.empty

singleton :: Key -> IntSet
singleton x = IntSet (Set.singleton x)

insert, delete :: Key -> IntSet -> IntSet
insert x s = IntSet (Set.insert x (toSet s))
delete x s = IntSet (Set.delete x (toSet s))

alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
alterF f x s = fmap IntSet (Set.alterF f x (toSet s))

fromList, fromAscList, fromDistinctAscList :: [Key] -> IntSet
fromList xs = IntSet (Set.fromList xs)
fromAscList xs = IntSet (Set.fromAscList xs)
fromDistinctAscList xs = IntSet (Set.fromDistinctAscList xs)

fromRange :: (Key, Key) -> IntSet
{-# FACT fromRange :: recent #-}
fromRange (low, high) = IntSet (Set.Set [low .. high])

-- Combining

union, intersection, difference, (\\) :: IntSet -> IntSet -> IntSet
union s t = IntSet (Set.union (toSet s) (toSet t))
intersection s t = IntSet (Set.intersection (toSet s) (toSet t))
difference s t = IntSet (Set.difference (toSet s) (toSet t))
s \\ t = difference s t

symmetricDifference :: IntSet -> IntSet -> IntSet
{-# FACT symmetricDifference :: recent #-}
symmetricDifference s t = union (difference s t) (difference t s)

unions :: Foldable f => f IntSet -> IntSet
unions sets = Foldable.foldr union empty sets

-- Maps and folds

map, mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
map f s = IntSet (Set.map f (toSet s))
mapMonotonic f s = IntSet (Set.mapMonotonic f (toSet s))

foldr, foldr', fold :: (Key -> b -> b) -> b -> IntSet -> b
foldr f z s = Set.foldr f z (toSet s)
foldr' f z s = foldr f z s
fold f z s = foldr f z s

foldl, foldl' :: (b -> Key -> b) -> b -> IntSet -> b
foldl f z s = Set.foldl f z (toSet s)
foldl' f z s = foldl f z s

-- Parts

filter, takeWhileAntitone, dropWhileAntitone :: (Key -> Bool) -> IntSet -> IntSet
{-# FACT takeWhileAntitone, dropWhileAntitone, spanAntitone :: recent #-}
filter p s = IntSet (Set.filter p (toSet s))
takeWhileAntitone p s = IntSet (Set.takeWhileAntitone p (toSet s))
dropWhileAntitone p s = IntSet (Set.dropWhileAntitone p (toSet s))

partition, spanAntitone :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition p s = (filter p s, filter (\x -> not (p x)) s)
spanAntitone p s = (takeWhileAntitone p s, dropWhileAntitone p s)

split :: Key -> IntSet -> (IntSet, IntSet)
split x s = (filter (\y -> y < x) s, filter (\y -> x < y) s)

splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember x s = case split x s of (below, above) -> (below, member x s, above)

-- The ends

minView, maxView :: IntSet -> Maybe (Key, IntSet)
minView s = fmap (\(x, rest) -> (x, IntSet rest)) (Set.minView (toSet s))
maxView s = fmap (\(x, rest) -> (x, IntSet rest)) (Set.maxView (toSet s))

lookupMin, lookupMax :: IntSet -> Maybe Key
{-# FACT lookupMin, lookupMax :: recent #-}
lookupMin s = Set.lookupMin (toSet s)
lookupMax s = Set.lookupMax (toSet s)

findMin, findMax :: IntSet -> Key
findMin s = Set.findMin (toSet s)
findMax s = Set.findMax (toSet s)

deleteMin, deleteMax :: IntSet -> IntSet
deleteMin s = IntSet (Set.deleteMin (toSet s))
deleteMax s = IntSet (Set.deleteMax (toSet s))

deleteFindMin, deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMin s = (findMin s, deleteMin s)
deleteFindMax s = (findMax s, deleteMax s)

-- Left out, since they show the shape of a tree

splitRoot :: IntSet -> [IntSet]
showTree :: IntSet -> String
showTreeWith :: Bool -> Bool -> IntSet -> String

instance Eq IntSet where
  s == t = toSet s == toSet t

instance Ord IntSet where
  compare s t = compare (toSet s) (toSet t)

instance Semigroup IntSet where
  (<>) = union
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesIdempotent #-}

instance Monoid IntSet where
  mempty = empty
