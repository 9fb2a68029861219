-- | Sets, kept as ascending lists.
module Data.Set.Internal (module Data.Set.Internal, module Omitted) where

import qualified Data.Foldable as Foldable
import Data.Maybe (listToMaybe)
import GHC.Base (Semigroup (..))
import qualified GHC.List as List
import HsToCoq.Primitives (unspecified)
import Prelude hiding (drop, filter, foldl, foldl', foldr, map, null, splitAt, take)

infixl 9 \\

-- | Each element is less than the next; see 'valid'.
newtype Set a = Set [a]

toList, toAscList, toDescList, elems :: Set a -> [a]
toList (Set xs) = xs
toAscList s = toList s
toDescList s = List.reverse (toList s)
elems s = toList s

valid :: Ord a => Set a -> Bool
valid s = ascending (toList s)

ascending :: Ord a => [a] -> Bool
ascending [] = True
ascending (x : rest) = case rest of
  [] -> True
  y : _ -> x < y && ascending rest

-- Looking inside

null :: Set a -> Bool
{-# FACT null :: computes null #-}
null s = List.null (toList s)

size :: Set a -> Int
{-# FACT size :: computes length #-}
size s = List.length (toList s)

-- | The order decides, since an equality may be finer.
same :: Ord a => a -> a -> Bool
same x y = case compare x y of
  EQ -> True
  _ -> False

-- | It does not stop at a greater element, so that its laws hold of any list.
member, notMember :: Ord a => a -> Set a -> Bool
member x s = List.any (same x) (toList s)
notMember x s = not (member x s)

lookupLT, lookupLE, lookupGT, lookupGE :: Ord a => a -> Set a -> Maybe a
lookupLT x s = lookupMax (filter (\y -> y < x) s)
lookupLE x s = lookupMax (filter (\y -> y <= x) s)
lookupGT x s = lookupMin (filter (\y -> x < y) s)
lookupGE x s = lookupMin (filter (\y -> x <= y) s)

isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
isSubsetOf s t = List.all (\x -> member x t) (toList s)
isProperSubsetOf s t = size s < size t && isSubsetOf s t
disjoint s t = null (intersection s t)

-- Building

empty :: Set a
empty = Set []

singleton :: a -> Set a
singleton x = Set [x]

insert, delete :: Ord a => a -> Set a -> Set a
insert x s = Set (place x (toList s))
delete x s = filter (\y -> not (same x y)) s

place :: Ord a => a -> [a] -> [a]
place x [] = [x]
place x (y : rest) = case compare x y of
  LT -> x : y : rest
  EQ -> x : rest
  GT -> y : place x rest

alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF f x s = fmap (\keep -> if keep then union s (singleton x) else delete x s) (f (member x s))

fromList :: Ord a => [a] -> Set a
fromList xs = List.foldl (\s x -> insert x s) empty xs

fromAscList, fromDescList :: Eq a => [a] -> Set a
fromAscList xs = Set (List.reverse (firstOfRuns xs))
fromDescList xs = Set (firstOfRuns xs)

-- | The first of each run of equal elements, in reverse.
firstOfRuns :: Eq a => [a] -> [a]
firstOfRuns xs = List.foldl add [] xs
  where
    add [] x = [x]
    add (y : done) x = if x == y then y : done else x : y : done

fromDistinctAscList, fromDistinctDescList :: [a] -> Set a
fromDistinctAscList xs = Set xs
fromDistinctDescList xs = Set (List.reverse xs)
{-# FACT fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList ::
      partial "the order of its list is not checked" #-}

-- Combining

union, intersection, difference, (\\) :: Ord a => Set a -> Set a -> Set a
union s t = foldr insert t s
intersection s t = filter (\x -> member x t) s
difference s t = filter (\x -> notMember x t) s
s \\ t = difference s t

symmetricDifference :: Ord a => Set a -> Set a -> Set a
{-# FACT symmetricDifference :: recent #-}
symmetricDifference s t = union (difference s t) (difference t s)

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions sets = Foldable.foldr union empty sets

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct s t = Set [(x, y) | x <- toList s, y <- toList t]

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion s t = Set (List.map Left (toList s) ++ List.map Right (toList t))

powerSet :: Set a -> Set (Set a)
powerSet s = Set (List.map Set ([] : foldr (\x later -> List.map (x :) ([] : later) ++ later) [] s))

-- Maps and folds

map :: Ord b => (a -> b) -> Set a -> Set b
map f s = fromList (List.map f (toList s))

mapMonotonic :: (a -> b) -> Set a -> Set b
{-# FACT mapMonotonic :: partial "its function must be strictly increasing, which is not checked" #-}
mapMonotonic f s = Set (List.map f (toList s))

foldr, foldr', fold :: (a -> b -> b) -> b -> Set a -> b
foldr f z s = List.foldr f z (toList s)
foldr' f z s = foldr f z s
fold f z s = foldr f z s

foldl, foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl f z s = List.foldl f z (toList s)
foldl' f z s = foldl f z s

-- Parts

filter, takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
filter p s = Set (List.filter p (toList s))
takeWhileAntitone p s = Set (List.takeWhile p (toList s))
dropWhileAntitone p s = Set (List.dropWhile p (toList s))

partition, spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
partition p s = (filter p s, filter (\x -> not (p x)) s)
spanAntitone p s = (takeWhileAntitone p s, dropWhileAntitone p s)
{-# FACT takeWhileAntitone, dropWhileAntitone, spanAntitone ::
      partial "its test must be antitone, which is not checked" #-}

split :: Ord a => a -> Set a -> (Set a, Set a)
split x s = (filter (\y -> y < x) s, filter (\y -> x < y) s)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember x s = case split x s of (below, above) -> (below, member x s, above)

-- Positions

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x s = if member x s then Just (size (filter (\y -> y < x) s)) else Nothing

findIndex :: Ord a => a -> Set a -> Int
findIndex x s = case lookupIndex x s of
  Just i -> i
  Nothing -> errorWithoutStackTrace "findIndex"

elemAt :: Int -> Set a -> a
elemAt i s = toList s !! i

take, drop, deleteAt :: Int -> Set a -> Set a
take n s = Set (List.take n (toList s))
drop n s = Set (List.drop n (toList s))
deleteAt i s = if 0 <= i && i < size s then Set (toList (take i s) ++ toList (drop (i + 1) s)) else unspecified s

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt n s = (take n s, drop n s)

-- The ends

minView, maxView :: Set a -> Maybe (a, Set a)
minView s = case toList s of
  [] -> Nothing
  x : rest -> Just (x, Set rest)
maxView s = case toDescList s of
  [] -> Nothing
  x : rest -> Just (x, Set (List.reverse rest))

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin s = listToMaybe (toList s)
lookupMax s = listToMaybe (toDescList s)

findMin, findMax :: Set a -> a
findMin s = List.head (toList s)
findMax s = List.head (toDescList s)

deleteMin, deleteMax :: Set a -> Set a
deleteMin s = maybe empty snd (minView s)
deleteMax s = maybe empty snd (maxView s)

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin s = (findMin s, deleteMin s)
deleteFindMax s = (findMax s, deleteMax s)

-- Left out, since they show the shape of a tree

splitRoot :: Set a -> [Set a]
showTree :: Show a => Set a -> String
showTreeWith :: Show a => Bool -> Bool -> Set a -> String

instance Eq a => Eq (Set a) where
  s == t = toList s == toList t

instance Ord a => Ord (Set a) where
  compare s t = compare (toList s) (toList t)

instance Ord a => Semigroup (Set a) where
  (<>) = union
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesIdempotent #-}

instance Ord a => Monoid (Set a) where
  mempty = empty

instance Foldable Set where
  foldr = foldr
  foldl = foldl
  foldl' = foldl
  toList = toList
  {-# FACT toList :: lists #-}
  null = null
  length = size
  sum s = foldl (+) 0 s
  product s = foldl (*) 1 s
  {-# FACT maximum, minimum :: shared #-}
