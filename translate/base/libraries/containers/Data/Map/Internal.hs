-- | Finite maps, kept as lists of entries with ascending keys.
module Data.Map.Internal (module Data.Map.Internal, module Omitted) where

import qualified Data.Foldable as Foldable
import Data.Maybe (fromMaybe, isJust, listToMaybe)
import Data.Set.Internal (Set (..), same)
import qualified Data.Set.Internal as Set
import GHC.Base (Semigroup (..))
import qualified GHC.List as List
import HsToCoq.Primitives (unspecified)
import Prelude hiding (drop, filter, foldl, foldl', foldr, lookup, map, null, splitAt, take)

infixl 9 !, !?, \\

-- | Each key is less than the next; see 'valid'.
newtype Map k a = Map [(k, a)]

toList, toAscList, toDescList, assocs :: Map k a -> [(k, a)]
toList (Map entries) = entries
toAscList m = toList m
toDescList m = List.reverse (toList m)
assocs m = toList m

keys :: Map k a -> [k]
keys m = List.map fst (toList m)

elems :: Map k a -> [a]
elems m = List.map snd (toList m)

keysSet :: Map k a -> Set k
keysSet m = Set (keys m)

valid :: Ord k => Map k a -> Bool
valid m = Set.valid (keysSet m)

-- Looking inside

null :: Map k a -> Bool
{-# FACT null :: computes null #-}
null m = List.null (toList m)

size :: Map k a -> Int
{-# FACT size :: computes length #-}
size m = List.length (toList m)

lookup :: Ord k => k -> Map k a -> Maybe a
lookup k m = search k (toList m)

-- | It does not stop at a greater key, so that its laws hold of any list.
search :: Ord k => k -> [(k, a)] -> Maybe a
search _ [] = Nothing
search k ((j, x) : rest) = if same k j then Just x else search k rest

(!?) :: Ord k => Map k a -> k -> Maybe a
m !? k = lookup k m

(!) :: Ord k => Map k a -> k -> a
m ! k = case lookup k m of
  Just x -> x
  Nothing -> errorWithoutStackTrace "Map.!"

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault absent k m = fromMaybe absent (lookup k m)

member, notMember :: Ord k => k -> Map k a -> Bool
member k m = isJust (lookup k m)
notMember k m = not (member k m)

lookupLT, lookupLE, lookupGT, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT k m = lookupMax (filterKeys (\j -> j < k) m)
lookupLE k m = lookupMax (filterKeys (\j -> j <= k) m)
lookupGT k m = lookupMin (filterKeys (\j -> k < j) m)
lookupGE k m = lookupMin (filterKeys (\j -> k <= j) m)

isSubmapOf, isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf m n = isSubmapOfBy (==) m n
isProperSubmapOf m n = isProperSubmapOfBy (==) m n

isSubmapOfBy, isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy p m n = List.all (\(k, x) -> maybe False (p x) (lookup k n)) (toList m)
isProperSubmapOfBy p m n = size m < size n && isSubmapOfBy p m n

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint m n = null (intersection m n)

-- Building

empty :: Map k a
empty = Map []

singleton :: k -> a -> Map k a
singleton k x = Map [(k, x)]

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f s = Map (List.map (\k -> (k, f k)) (Set.toList s))

fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = List.foldl (\m (k, x) -> insert k x m) empty entries

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f entries = fromListWithKey (\_ -> f) entries

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f entries = List.foldl (\m (k, x) -> insertWithKey f k x m) empty entries

fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscList entries = fromAscListWith const entries
fromDescList entries = fromDescListWith const entries

fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f entries = fromAscListWithKey (\_ -> f) entries
fromDescListWith f entries = fromDescListWithKey (\_ -> f) entries

fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f entries = Map (toDescList (fromDescListWithKey f entries))
fromDescListWithKey f entries = Map (List.foldl add [] entries)
  where
    add [] entry = [entry]
    add ((j, old) : done) (k, new) = if k == j then (k, f k new old) : done else (k, new) : (j, old) : done

fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctAscList entries = Map entries
fromDistinctDescList entries = Map (List.reverse entries)
{-# FACT fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList,
         fromDescList, fromDescListWith, fromDescListWithKey, fromDistinctDescList ::
      partial "the order of its list is not checked" #-}

-- Changing one entry. An insertion also replaces the key; an update keeps it.

insert :: Ord k => k -> a -> Map k a -> Map k a
insert k x m = Map (place k x (toList m))

place :: Ord k => k -> a -> [(k, a)] -> [(k, a)]
place k x [] = [(k, x)]
place k x ((j, y) : rest) = case compare k j of
  LT -> (k, x) : (j, y) : rest
  EQ -> (k, x) : rest
  GT -> (j, y) : place k x rest

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f k x m = insert k (maybe x (f x) (lookup k m)) m

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f k x m = insertWith (f k) k x m

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f k x m = (lookup k m, insertWithKey f k x m)

delete :: Ord k => k -> Map k a -> Map k a
delete k m = filterKeys (\j -> not (same k j)) m

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f k m = adjustWithKey (\_ -> f) k m

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f k m = mapWithKey (\j x -> if same k j then f j x else x) m

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f k m = alter (maybe Nothing f) k m

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f k m = mapMaybeWithKey (\j x -> if same k j then f j x else Just x) m

-- | Gives the new value, or the old one if it is deleted.
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f k m = (lookup k (union updated m), updated)
  where
    updated = updateWithKey f k m

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f k m = assign k m (f (lookup k m))

alterF :: (Ord k, Functor f) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f k m = fmap (assign k m) (f (lookup k m))

assign :: Ord k => k -> Map k a -> Maybe a -> Map k a
assign k m Nothing = delete k m
assign k m (Just x) = if member k m then adjust (\_ -> x) k m else insert k x m

-- Combining. A key that both maps have is taken from the first.

union :: Ord k => Map k a -> Map k a -> Map k a
union m n = foldrWithKey insert n m

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f m n = unionWithKey (\_ -> f) m n

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f m n = union (mapWithKey (\k x -> maybe x (f k x) (lookup k n)) m) n

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions maps = Foldable.foldr union empty maps

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f maps = Foldable.foldl (unionWith f) empty maps

intersection, difference, (\\) :: Ord k => Map k a -> Map k b -> Map k a
intersection m n = filterKeys (\k -> member k n) m
difference m n = filterKeys (\k -> notMember k n) m
m \\ n = difference m n

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f m n = intersectionWithKey (\_ -> f) m n

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f m n = mapMaybeWithKey (\k x -> fmap (f k x) (lookup k n)) m

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f m n = differenceWithKey (\_ -> f) m n

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f m n = mapMaybeWithKey (\k x -> maybe (Just x) (f k x) (lookup k n)) m

symmetricDifference :: Ord k => Map k a -> Map k a -> Map k a
{-# FACT symmetricDifference :: recent #-}
symmetricDifference m n = union (difference m n) (difference n m)

restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys m s = filterKeys (\k -> Set.member k s) m
withoutKeys m s = filterKeys (\k -> Set.notMember k s) m

compose :: Ord b => Map b c -> Map a b -> Map a c
compose outer inner = mapMaybe (\k -> lookup k outer) inner

mergeWithKey :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c)
             -> Map k a -> Map k b -> Map k c
{-# FACT mergeWithKey :: partial "its functions on maps must treat each entry by itself, which is not checked" #-}
mergeWithKey both first second m n = union (mapMaybeWithKey matched m) (second (difference n m))
  where
    matched k x = case lookup k n of
      Just y -> both k x y
      Nothing -> lookup k (first (singleton k x))

-- Maps

map :: (a -> b) -> Map k a -> Map k b
map f m = mapWithKey (\_ -> f) m

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f m = Map (List.map (\(k, x) -> (k, f k x)) (toList m))

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f m = mapMaybeWithKey (\_ -> f) m

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f m = foldrWithKey (\k x -> prepend k (f k x)) empty m

-- | Adds an entry, if there is a value, whose key is less than all others.
prepend :: k -> Maybe a -> Map k a -> Map k a
prepend _ Nothing m = m
prepend k (Just x) m = Map ((k, x) : toList m)

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f m = mapEitherWithKey (\_ -> f) m

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f m = (mapMaybe (either Just (\_ -> Nothing)) sides, mapMaybe (either (\_ -> Nothing) Just) sides)
  where
    sides = mapWithKey f m

traverseWithKey :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseWithKey f m = foldrWithKey (\k x -> liftA2 (\y -> prepend k (Just y)) (f k x)) (pure empty) m

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f m = foldrWithKey (\k x -> liftA2 (prepend k) (f k x)) (pure empty) m

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum f start m = mapAccumWithKey (\s _ -> f s) start m

mapAccumWithKey, mapAccumRWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f start m = foldrWithKey step (\s -> (s, empty)) m start
  where
    step k x continue s = case f s k x of
      (next, y) -> case continue next of (end, rest) -> (end, prepend k (Just y) rest)
mapAccumRWithKey f start m = foldrWithKey step (start, empty) m
  where
    step k x (s, rest) = case f s k x of (next, y) -> (next, prepend k (Just y) rest)

mapKeys :: Ord j => (k -> j) -> Map k a -> Map j a
mapKeys f m = fromList (List.map (\(k, x) -> (f k, x)) (toList m))

mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith combine f m = fromListWith combine (List.map (\(k, x) -> (f k, x)) (toList m))

mapKeysMonotonic :: (k -> j) -> Map k a -> Map j a
{-# FACT mapKeysMonotonic :: partial "its function must be strictly increasing, which is not checked" #-}
mapKeysMonotonic f m = Map (List.map (\(k, x) -> (f k, x)) (toList m))

-- Folds

foldr, foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr f z m = foldrWithKey (\_ -> f) z m
foldr' f z m = foldr f z m

foldl, foldl' :: (b -> a -> b) -> b -> Map k a -> b
foldl f z m = foldlWithKey (\done _ -> f done) z m
foldl' f z m = foldl f z m

foldrWithKey, foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey f z m = List.foldr (\(k, x) -> f k x) z (toList m)
foldrWithKey' f z m = foldrWithKey f z m

foldlWithKey, foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey f z m = List.foldl (\done (k, x) -> f done k x) z (toList m)
foldlWithKey' f z m = foldlWithKey f z m

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey f m = foldrWithKey (\k x -> mappend (f k x)) mempty m

-- Parts

filter :: (a -> Bool) -> Map k a -> Map k a
filter p m = filterWithKey (\_ -> p) m

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey p m = Map (List.filter (\(k, x) -> p k x) (toList m))

filterKeys, takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
{-# FACT filterKeys :: recent #-}
filterKeys p m = filterWithKey (\k _ -> p k) m
takeWhileAntitone p m = Map (List.takeWhile (\(k, _) -> p k) (toList m))
dropWhileAntitone p m = Map (List.dropWhile (\(k, _) -> p k) (toList m))

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone p m = (takeWhileAntitone p m, dropWhileAntitone p m)
{-# FACT takeWhileAntitone, dropWhileAntitone, spanAntitone ::
      partial "its test must be antitone, which is not checked" #-}

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition p m = partitionWithKey (\_ -> p) m

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey p m = (filterWithKey p m, filterWithKey (\k x -> not (p k x)) m)

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split k m = (filterKeys (\j -> j < k) m, filterKeys (\j -> k < j) m)

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup k m = case split k m of (below, above) -> (below, lookup k m, above)

-- Positions

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex k m = Set.lookupIndex k (keysSet m)

findIndex :: Ord k => k -> Map k a -> Int
findIndex k m = Set.findIndex k (keysSet m)

elemAt :: Int -> Map k a -> (k, a)
elemAt i m = toList m !! i

take, drop, deleteAt :: Int -> Map k a -> Map k a
take n m = Map (List.take n (toList m))
drop n m = Map (List.drop n (toList m))
deleteAt i m = updateAt (\_ _ -> Nothing) i m

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt n m = (take n m, drop n m)

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f i m
  | 0 <= i && i < size m = Map (toList (take i m) ++ toList (updateMinWithKey f (drop i m)))
  | otherwise = unspecified m

-- The ends

minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey m = case toList m of
  [] -> Nothing
  entry : rest -> Just (entry, Map rest)
maxViewWithKey m = case toDescList m of
  [] -> Nothing
  entry : rest -> Just (entry, Map (List.reverse rest))

minView, maxView :: Map k a -> Maybe (a, Map k a)
minView m = fmap (\((_, x), rest) -> (x, rest)) (minViewWithKey m)
maxView m = fmap (\((_, x), rest) -> (x, rest)) (maxViewWithKey m)

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin m = listToMaybe (toList m)
lookupMax m = listToMaybe (toDescList m)

findMin, findMax :: Map k a -> (k, a)
findMin m = List.head (toList m)
findMax m = List.head (toDescList m)

deleteMin, deleteMax :: Map k a -> Map k a
deleteMin m = maybe empty snd (minViewWithKey m)
deleteMax m = maybe empty snd (maxViewWithKey m)

deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin m = (findMin m, deleteMin m)
deleteFindMax m = (findMax m, deleteMax m)

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f m = updateMinWithKey (\_ -> f) m
updateMax f m = updateMaxWithKey (\_ -> f) m

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f m = maybe empty (\((k, x), rest) -> prepend k (f k x) rest) (minViewWithKey m)
updateMaxWithKey f m = Map (toDescList (updateMinWithKey f (Map (toDescList m))))

-- Left out, since it shows the shape of a tree

splitRoot :: Map k a -> [Map k a]

instance (Eq k, Eq a) => Eq (Map k a) where
  m == n = toList m == toList n

instance (Ord k, Ord a) => Ord (Map k a) where
  compare m n = compare (toList m) (toList n)

instance Ord k => Semigroup (Map k a) where
  (<>) = union
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesIdempotent #-}

instance Ord k => Monoid (Map k a) where
  mempty = empty

instance Functor (Map k) where
  fmap = map

instance Foldable (Map k) where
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

instance Traversable (Map k) where
  traverse f = traverseWithKey (\_ -> f)
