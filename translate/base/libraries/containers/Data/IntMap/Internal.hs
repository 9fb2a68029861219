-- | Maps from numbers: a type of its own around a 'Map'.
module Data.IntMap.Internal (module Data.IntMap.Internal, Key, module Omitted) where

import qualified Data.Foldable as Foldable
import Data.IntSet.Internal (IntSet (..), Key, toSet)
import Data.Map.Internal (Map)
import qualified Data.Map.Internal as Map
import GHC.Base (Semigroup (..))
import qualified GHC.List as List
import Prelude hiding (filter, foldl, foldl', foldr, lookup, map, null)

infixl 9 !, !?, \\

newtype IntMap a = IntMap (Map Key a)

toMap :: IntMap a -> Map Key a
toMap (IntMap m) = m

toList, toAscList, toDescList, assocs :: IntMap a -> [(Key, a)]
toList m = Map.toList (toMap m)
toAscList m = toList m
toDescList m = List.reverse (toList m)
assocs m = toList m

keys :: IntMap a -> [Key]
keys m = List.map fst (toList m)

elems :: IntMap a -> [a]
elems m = List.map snd (toList m)

keysSet :: IntMap a -> IntSet
keysSet m = IntSet (Map.keysSet (toMap m))

-- | For proofs.
valid :: IntMap a -> Bool
valid m = Map.valid (toMap m)

-- Looking inside

null :: IntMap a -> Bool
{-# FACT null :: computes null #-}
null m = Map.null (toMap m)

size :: IntMap a -> Int
{-# FACT size :: computes length #-}
size m = Map.size (toMap m)

lookup :: Key -> IntMap a -> Maybe a
lookup k m = Map.lookup k (toMap m)

(!?) :: IntMap a -> Key -> Maybe a
m !? k = lookup k m

(!) :: IntMap a -> Key -> a
m ! k = toMap m Map.! k

findWithDefault :: a -> Key -> IntMap a -> a
findWithDefault absent k m = Map.findWithDefault absent k (toMap m)

member, notMember :: Key -> IntMap a -> Bool
member k m = Map.member k (toMap m)
notMember k m = not (member k m)

lookupLT, lookupLE, lookupGT, lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupLT k m = Map.lookupLT k (toMap m)
lookupLE k m = Map.lookupLE k (toMap m)
lookupGT k m = Map.lookupGT k (toMap m)
lookupGE k m = Map.lookupGE k (toMap m)

isSubmapOf, isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOf m n = isSubmapOfBy (==) m n
isProperSubmapOf m n = isProperSubmapOfBy (==) m n

isSubmapOfBy, isProperSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
{-# FACT isProperSubmapOfBy :: partial "some versions of containers miss a proper submap" #-}
isSubmapOfBy p m n = Map.isSubmapOfBy p (toMap m) (toMap n)
isProperSubmapOfBy p m n = Map.isProperSubmapOfBy p (toMap m) (toMap n)

disjoint :: IntMap a -> IntMap b -> Bool
disjoint m n = Map.disjoint (toMap m) (toMap n)

-- Building

empty :: IntMap a
empty = IntMap Map.empty

singleton :: Key -> a -> IntMap a
singleton k x = IntMap (Map.singleton k x)

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f s = IntMap (Map.fromSet f (toSet s))

fromList, fromAscList, fromDistinctAscList :: [(Key, a)] -> IntMap a
fromList entries = IntMap (Map.fromList entries)
fromAscList entries = IntMap (Map.fromAscList entries)
fromDistinctAscList entries = IntMap (Map.fromDistinctAscList entries)

fromListWith, fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f entries = IntMap (Map.fromListWith f entries)
fromAscListWith f entries = IntMap (Map.fromAscListWith f entries)

fromListWithKey, fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey f entries = IntMap (Map.fromListWithKey f entries)
fromAscListWithKey f entries = IntMap (Map.fromAscListWithKey f entries)

-- Changing one entry

insert :: Key -> a -> IntMap a -> IntMap a
insert k x m = IntMap (Map.insert k x (toMap m))

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f k x m = IntMap (Map.insertWith f k x (toMap m))

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey f k x m = insertWith (f k) k x m

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f k x m = (lookup k m, insertWithKey f k x m)

delete :: Key -> IntMap a -> IntMap a
delete k m = IntMap (Map.delete k (toMap m))

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f k m = IntMap (Map.adjust f k (toMap m))

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f k m = adjust (f k) k m

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f k m = IntMap (Map.update f k (toMap m))

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f k m = update (f k) k m

-- | Gives the old value, unlike that for a 'Map'.
updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f k m = (lookup k m, updateWithKey f k m)

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f k m = IntMap (Map.alter f k (toMap m))

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f k m = fmap IntMap (Map.alterF f k (toMap m))

-- Combining

union :: IntMap a -> IntMap a -> IntMap a
union m n = IntMap (Map.union (toMap m) (toMap n))

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f m n = unionWithKey (\_ -> f) m n

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f m n = IntMap (Map.unionWithKey f (toMap m) (toMap n))

unions :: Foldable f => f (IntMap a) -> IntMap a
unions maps = Foldable.foldr union empty maps

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f maps = Foldable.foldl (unionWith f) empty maps

intersection, difference, (\\) :: IntMap a -> IntMap b -> IntMap a
intersection m n = IntMap (Map.intersection (toMap m) (toMap n))
difference m n = IntMap (Map.difference (toMap m) (toMap n))
m \\ n = difference m n

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith f m n = intersectionWithKey (\_ -> f) m n

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f m n = IntMap (Map.intersectionWithKey f (toMap m) (toMap n))

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith f m n = differenceWithKey (\_ -> f) m n

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f m n = IntMap (Map.differenceWithKey f (toMap m) (toMap n))

symmetricDifference :: IntMap a -> IntMap a -> IntMap a
{-# FACT symmetricDifference :: recent #-}
symmetricDifference m n = union (difference m n) (difference n m)

restrictKeys, withoutKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys m s = IntMap (Map.restrictKeys (toMap m) (toSet s))
withoutKeys m s = IntMap (Map.withoutKeys (toMap m) (toSet s))

compose :: IntMap c -> IntMap Int -> IntMap c
compose outer inner = IntMap (Map.compose (toMap outer) (toMap inner))

mergeWithKey :: (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c)
             -> IntMap a -> IntMap b -> IntMap c
mergeWithKey both first second m n =
  IntMap (Map.mergeWithKey both (toMap . first . IntMap) (toMap . second . IntMap) (toMap m) (toMap n))

-- Maps

map :: (a -> b) -> IntMap a -> IntMap b
map f m = mapWithKey (\_ -> f) m

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f m = IntMap (Map.mapWithKey f (toMap m))

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f m = mapMaybeWithKey (\_ -> f) m

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f m = IntMap (Map.mapMaybeWithKey f (toMap m))

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f m = mapEitherWithKey (\_ -> f) m

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f m = case Map.mapEitherWithKey f (toMap m) of (lefts, rights) -> (IntMap lefts, IntMap rights)

traverseWithKey :: Applicative f => (Key -> a -> f b) -> IntMap a -> f (IntMap b)
traverseWithKey f m = fmap IntMap (Map.traverseWithKey f (toMap m))

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey f m = fmap IntMap (Map.traverseMaybeWithKey f (toMap m))

mapAccum :: (s -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccum f start m = mapAccumWithKey (\s _ -> f s) start m

mapAccumWithKey, mapAccumRWithKey :: (s -> Key -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccumWithKey f start m = wrapSecond (Map.mapAccumWithKey f start (toMap m))
mapAccumRWithKey f start m = wrapSecond (Map.mapAccumRWithKey f start (toMap m))

wrapSecond :: (s, Map Key a) -> (s, IntMap a)
wrapSecond (s, m) = (s, IntMap m)

mapKeys, mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys f m = IntMap (Map.mapKeys f (toMap m))
mapKeysMonotonic f m = IntMap (Map.mapKeysMonotonic f (toMap m))

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith combine f m = IntMap (Map.mapKeysWith combine f (toMap m))

-- Folds

foldr, foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr f z m = foldrWithKey (\_ -> f) z m
foldr' f z m = foldr f z m

foldl, foldl' :: (b -> a -> b) -> b -> IntMap a -> b
foldl f z m = foldlWithKey (\done _ -> f done) z m
foldl' f z m = foldl f z m

foldrWithKey, foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey f z m = Map.foldrWithKey f z (toMap m)
foldrWithKey' f z m = foldrWithKey f z m

foldlWithKey, foldlWithKey' :: (b -> Key -> a -> b) -> b -> IntMap a -> b
foldlWithKey f z m = Map.foldlWithKey f z (toMap m)
foldlWithKey' f z m = foldlWithKey f z m

foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey f m = Map.foldMapWithKey f (toMap m)

-- Parts

filter :: (a -> Bool) -> IntMap a -> IntMap a
filter p m = filterWithKey (\_ -> p) m

filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey p m = IntMap (Map.filterWithKey p (toMap m))

filterKeys, takeWhileAntitone, dropWhileAntitone :: (Key -> Bool) -> IntMap a -> IntMap a
{-# FACT filterKeys, takeWhileAntitone, dropWhileAntitone, spanAntitone :: recent #-}
filterKeys p m = filterWithKey (\k _ -> p k) m
takeWhileAntitone p m = IntMap (Map.takeWhileAntitone p (toMap m))
dropWhileAntitone p m = IntMap (Map.dropWhileAntitone p (toMap m))

spanAntitone :: (Key -> Bool) -> IntMap a -> (IntMap a, IntMap a)
spanAntitone p m = (takeWhileAntitone p m, dropWhileAntitone p m)

partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition p m = partitionWithKey (\_ -> p) m

partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey p m = (filterWithKey p m, filterWithKey (\k x -> not (p k x)) m)

split :: Key -> IntMap a -> (IntMap a, IntMap a)
split k m = (filterKeys (\j -> j < k) m, filterKeys (\j -> k < j) m)

splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup k m = case split k m of (below, above) -> (below, lookup k m, above)

-- The ends

minViewWithKey, maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
minViewWithKey m = fmap wrapSecond (Map.minViewWithKey (toMap m))
maxViewWithKey m = fmap wrapSecond (Map.maxViewWithKey (toMap m))

minView, maxView :: IntMap a -> Maybe (a, IntMap a)
minView m = fmap wrapSecond (Map.minView (toMap m))
maxView m = fmap wrapSecond (Map.maxView (toMap m))

lookupMin, lookupMax :: IntMap a -> Maybe (Key, a)
lookupMin m = Map.lookupMin (toMap m)
lookupMax m = Map.lookupMax (toMap m)

findMin, findMax :: IntMap a -> (Key, a)
findMin m = Map.findMin (toMap m)
findMax m = Map.findMax (toMap m)

deleteMin, deleteMax :: IntMap a -> IntMap a
deleteMin m = IntMap (Map.deleteMin (toMap m))
deleteMax m = IntMap (Map.deleteMax (toMap m))

deleteFindMin, deleteFindMax :: IntMap a -> ((Key, a), IntMap a)
deleteFindMin m = (findMin m, deleteMin m)
deleteFindMax m = (findMax m, deleteMax m)

updateMin, updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin f m = updateMinWithKey (\_ -> f) m
updateMax f m = updateMaxWithKey (\_ -> f) m

updateMinWithKey, updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
{-# FACT updateMinWithKey, updateMaxWithKey :: partial "it throws on an empty map" #-}
updateMinWithKey f m = IntMap (Map.updateMinWithKey f (toMap m))
updateMaxWithKey f m = IntMap (Map.updateMaxWithKey f (toMap m))

-- Left out, since they show the shape of a tree

splitRoot :: IntMap a -> [IntMap a]
showTree :: Show a => IntMap a -> String
showTreeWith :: Show a => Bool -> Bool -> IntMap a -> String

instance Eq a => Eq (IntMap a) where
  m == n = toMap m == toMap n

instance Ord a => Ord (IntMap a) where
  compare m n = compare (toMap m) (toMap n)

instance Semigroup (IntMap a) where
  (<>) = union
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesIdempotent #-}

instance Monoid (IntMap a) where
  mempty = empty

instance Functor IntMap where
  fmap = map

instance Foldable IntMap where
  foldr = foldr
  foldl = foldl
  foldl' = foldl
  toList = elems
  {-# FACT toList :: lists #-}
  null = null
  length = size
  sum m = foldl (+) 0 m
  product m = foldl (*) 1 m
  {-# FACT maximum, minimum :: shared #-}

instance Traversable IntMap where
  traverse f = traverseWithKey (\_ -> f)
