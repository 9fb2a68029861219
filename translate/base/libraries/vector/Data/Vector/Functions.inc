-- The functions of one kind of vector, in terms of its toList and fromList. GIVEN is the context that those two
-- need. WITH_TUPLES asks for the functions on vectors of tuples, and WITH_ANY for those on any other element.
-- The module imports Data.Vector.Internal.Lists as Lists, since Data.Vector.Generic makes a macro of Vector.
-- A prime hides the macros on the rest of its line, so a signature breaks after one.

import qualified Control.Monad as Monad
import qualified Data.Either as Either
import qualified Data.Maybe as Maybe
import qualified Data.OldList as List
import GHC.ST (ST)
import qualified HsToCoq.Positions as Positions
import qualified HsToCoq.Primitives as Primitives
import Prelude
  ( Bool (..), Either, Enum, Eq (..), Functor (..), Int, Maybe (..), Monad (..), Monoid (..), Num (..), Ord (..)
  , Ordering (..), Semigroup (..), fst, id, not, snd, (&&), (.) )
import qualified Prelude

infixl 9 !, !?
infixr 5 ++
infix 4 `elem`, `notElem`

-- Length and indexing

length :: GIVEN Vector a -> Int
{-# FACT length :: computes length #-}
length v = List.length (toList v)

null :: GIVEN Vector a -> Bool
{-# FACT null :: computes null #-}
null v = List.null (toList v)

(!), unsafeIndex :: GIVEN Vector a -> Int -> a
v ! i = toList v List.!! i
unsafeIndex = (!)

(!?) :: GIVEN Vector a -> Int -> Maybe a
v !? i = toList v List.!? i

head, last, unsafeHead, unsafeLast :: GIVEN Vector a -> a
head v = v ! 0
last v = List.last (toList v)
unsafeHead = head
unsafeLast = last

indexM, unsafeIndexM :: GIVEN Monad m => Vector a -> Int -> m a
indexM v i = Maybe.maybe (Primitives.unspecified (return (v ! i))) return (v !? i)
unsafeIndexM = indexM

headM, lastM, unsafeHeadM, unsafeLastM :: GIVEN Monad m => Vector a -> m a
headM v = indexM v 0
lastM v = indexM v (length v - 1)
unsafeHeadM = headM
unsafeLastM = lastM

-- Slices

slice, unsafeSlice :: GIVEN Int -> Int -> Vector a -> Vector a
slice start size v = fromList (Lists.slice start size (toList v))
unsafeSlice = slice

init, tail, unsafeInit, unsafeTail :: GIVEN Vector a -> Vector a
init v = fromList (List.init (toList v))
tail v = fromList (List.tail (toList v))
unsafeInit = init
unsafeTail = tail

take, drop, unsafeTake, unsafeDrop :: GIVEN Int -> Vector a -> Vector a
take n v = fromList (List.take n (toList v))
drop n v = fromList (List.drop n (toList v))
unsafeTake = slice 0
unsafeDrop n v = slice n (length v - n) v

splitAt :: GIVEN Int -> Vector a -> (Vector a, Vector a)
splitAt n v = (take n v, drop n v)

uncons :: GIVEN Vector a -> Maybe (a, Vector a)
uncons v = case toList v of
  [] -> Nothing
  x : xs -> Just (x, fromList xs)

unsnoc :: GIVEN Vector a -> Maybe (Vector a, a)
unsnoc v = fmap (\(xs, x) -> (fromList xs, x)) (List.unsnoc (toList v))

-- Building

empty :: GIVEN Vector a
empty = fromList []

singleton :: GIVEN a -> Vector a
singleton x = fromList [x]

fromListN :: GIVEN Int -> [a] -> Vector a
{-# FACT fromListN :: fills #-}
fromListN n xs = fromList (List.take n xs)

replicate :: GIVEN Int -> a -> Vector a
replicate n x = fromList (List.replicate n x)

generate :: GIVEN Int -> (Int -> a) -> Vector a
generate n f = fromList (Positions.generate n f)

iterateN :: GIVEN Int -> (a -> a) -> a -> Vector a
iterateN n f x = fromList (Positions.iterateN n f x)

replicateM :: GIVEN Monad m => Int -> m a -> m (Vector a)
replicateM n action = generateM n (\_ -> action)

generateM :: GIVEN Monad m => Int -> (Int -> m a) -> m (Vector a)
generateM n f = fmap fromList (Prelude.sequence (Positions.generate n f))

iterateNM :: GIVEN Monad m => Int -> (a -> m a) -> a -> m (Vector a)
iterateNM n f x =
  if n <= 0 then return empty else fmap (cons x) (unfoldrExactNM (n - 1) (fmap (\y -> (y, y)) . f) x)

unfoldr :: GIVEN (b -> Maybe (a, b)) -> b -> Vector a
unfoldr next seed = fromList (List.unfoldr next seed)

unfoldrN :: GIVEN Int -> (b -> Maybe (a, b)) -> b -> Vector a
unfoldrN n next seed = fromList (Lists.unfoldrN n next seed)

unfoldrExactN :: GIVEN Int -> (b -> (a, b)) -> b -> Vector a
unfoldrExactN n next = unfoldrN n (Just . next)

unfoldrM :: GIVEN Monad m => (b -> m (Maybe (a, b))) -> b -> m (Vector a)
unfoldrM next seed = fmap fromList (Lists.unfoldrM next seed)

unfoldrNM :: GIVEN Monad m => Int -> (b -> m (Maybe (a, b))) -> b -> m (Vector a)
unfoldrNM n next seed = fmap fromList (Lists.unfoldrNM n next seed)

unfoldrExactNM :: GIVEN Monad m => Int -> (b -> m (a, b)) -> b -> m (Vector a)
unfoldrExactNM n next = unfoldrNM n (fmap Just . next)

constructN, constructrN :: GIVEN Int -> (Vector a -> a) -> Vector a
{-# FACT constructN, constructrN :: fails-unless "#1 >= 0" #-}
constructN n f = if n < 0 then Primitives.unspecified empty else Primitives.applyTimes n (\v -> snoc v (f v)) empty
constructrN n f = reverse (constructN n (f . reverse))

enumFromN :: GIVEN Num a => a -> Int -> Vector a
enumFromN x = enumFromStepN x 1

enumFromStepN :: GIVEN Num a => a -> a -> Int -> Vector a
enumFromStepN x step n = iterateN n (\y -> y + step) x

enumFromTo :: GIVEN Enum a => a -> a -> Vector a
enumFromTo x y = fromList (Prelude.enumFromTo x y)

enumFromThenTo :: GIVEN Enum a => a -> a -> a -> Vector a
enumFromThenTo x y z = fromList (Prelude.enumFromThenTo x y z)

cons :: GIVEN a -> Vector a -> Vector a
cons x v = fromList (x : toList v)

snoc :: GIVEN Vector a -> a -> Vector a
snoc v x = fromList (toList v List.++ [x])

(++) :: GIVEN Vector a -> Vector a -> Vector a
v ++ w = fromList (toList v List.++ toList w)

concat :: GIVEN [Vector a] -> Vector a
concat vs = fromList (List.concatMap toList vs)

force, reverse :: GIVEN Vector a -> Vector a
force v = fromList (toList v)
reverse v = fromList (List.reverse (toList v))

-- Updates

(//), unsafeUpd :: GIVEN Vector a -> [(Int, a)] -> Vector a
(//) = accum (\_ new -> new)
unsafeUpd = (//)

accum, unsafeAccum :: GIVEN (a -> b -> a) -> Vector a -> [(Int, b)] -> Vector a
accum f v changes = fromList (Lists.accum f (toList v) changes)
unsafeAccum = accum

update_, unsafeUpdate_ :: GIVEN Vector a -> Vector Int -> Vector a -> Vector a
update_ = accumulate_ (\_ new -> new)
unsafeUpdate_ = update_

accumulate_, unsafeAccumulate_ :: GIVEN (a -> b -> a) -> Vector a -> Vector Int -> Vector b -> Vector a
accumulate_ f v places values = accum f v (List.zip (toList places) (toList values))
unsafeAccumulate_ = accumulate_

backpermute, unsafeBackpermute :: GIVEN Vector a -> Vector Int -> Vector a
backpermute v = concatMap (\i -> slice i 1 v)
unsafeBackpermute = backpermute

-- Maps

map :: GIVEN (a -> b) -> Vector a -> Vector b
map f v = fromList (List.map f (toList v))

imap :: GIVEN (Int -> a -> b) -> Vector a -> Vector b
imap f v = fromList (Positions.mapFrom f 0 (toList v))

concatMap :: GIVEN (a -> Vector b) -> Vector a -> Vector b
concatMap f v = fromList (List.concatMap (\x -> toList (f x)) (toList v))

mapM :: GIVEN Monad m => (a -> m b) -> Vector a -> m (Vector b)
mapM f v = fmap fromList (Prelude.mapM f (toList v))

mapM_ :: GIVEN Monad m => (a -> m b) -> Vector a -> m ()
mapM_ f v = Prelude.mapM_ f (toList v)

imapM :: GIVEN Monad m => (Int -> a -> m b) -> Vector a -> m (Vector b)
imapM f v = mapM id (imap f v)

imapM_ :: GIVEN Monad m => (Int -> a -> m b) -> Vector a -> m ()
imapM_ f v = mapM_ id (imap f v)

forM :: GIVEN Monad m => Vector a -> (a -> m b) -> m (Vector b)
forM v f = mapM f v

forM_ :: GIVEN Monad m => Vector a -> (a -> m b) -> m ()
forM_ v f = mapM_ f v

iforM :: GIVEN Monad m => Vector a -> (Int -> a -> m b) -> m (Vector b)
iforM v f = imapM f v

iforM_ :: GIVEN Monad m => Vector a -> (Int -> a -> m b) -> m ()
iforM_ v f = imapM_ f v

-- Zipping

zipWith :: GIVEN (a -> b -> c) -> Vector a -> Vector b -> Vector c
zipWith f v w = fromList (List.zipWith f (toList v) (toList w))

zipWith3 :: GIVEN (a -> b -> c -> d) -> Vector a -> Vector b -> Vector c -> Vector d
zipWith3 f u v = zipWith id (zipWith f u v)

zipWith4 :: GIVEN (a -> b -> c -> d -> e) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e
zipWith4 f u v = zipWith3 id (zipWith f u v)

zipWith5 :: GIVEN (a -> b -> c -> d -> e -> f) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f
zipWith5 f u v = zipWith4 id (zipWith f u v)

zipWith6 :: GIVEN (a -> b -> c -> d -> e -> f -> g)
  -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f -> Vector g
zipWith6 f u v = zipWith5 id (zipWith f u v)

izipWith :: GIVEN (Int -> a -> b -> c) -> Vector a -> Vector b -> Vector c
izipWith f v = zipWith id (imap f v)

izipWith3 :: GIVEN (Int -> a -> b -> c -> d) -> Vector a -> Vector b -> Vector c -> Vector d
izipWith3 f v = zipWith3 id (imap f v)

izipWith4 :: GIVEN (Int -> a -> b -> c -> d -> e) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e
izipWith4 f v = zipWith4 id (imap f v)

izipWith5 :: GIVEN (Int -> a -> b -> c -> d -> e -> f)
  -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f
izipWith5 f v = zipWith5 id (imap f v)

izipWith6 :: GIVEN (Int -> a -> b -> c -> d -> e -> f -> g)
  -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f -> Vector g
izipWith6 f v = zipWith6 id (imap f v)

zipWithM :: GIVEN Monad m => (a -> b -> m c) -> Vector a -> Vector b -> m (Vector c)
zipWithM f v w = mapM id (zipWith f v w)

zipWithM_ :: GIVEN Monad m => (a -> b -> m c) -> Vector a -> Vector b -> m ()
zipWithM_ f v w = mapM_ id (zipWith f v w)

izipWithM :: GIVEN Monad m => (Int -> a -> b -> m c) -> Vector a -> Vector b -> m (Vector c)
izipWithM f v w = mapM id (izipWith f v w)

izipWithM_ :: GIVEN Monad m => (Int -> a -> b -> m c) -> Vector a -> Vector b -> m ()
izipWithM_ f v w = mapM_ id (izipWith f v w)

-- Filtering

filter, takeWhile, dropWhile :: GIVEN (a -> Bool) -> Vector a -> Vector a
filter p v = fromList (List.filter p (toList v))
takeWhile p v = fromList (List.takeWhile p (toList v))
dropWhile p v = fromList (List.dropWhile p (toList v))

ifilter :: GIVEN (Int -> a -> Bool) -> Vector a -> Vector a
ifilter p = imapMaybe (\i x -> if p i x then Just x else Nothing)

filterM :: GIVEN Monad m => (a -> m Bool) -> Vector a -> m (Vector a)
filterM p v = fmap fromList (Monad.filterM p (toList v))

mapMaybe :: GIVEN (a -> Maybe b) -> Vector a -> Vector b
mapMaybe f v = fromList (Maybe.mapMaybe f (toList v))

imapMaybe :: GIVEN (Int -> a -> Maybe b) -> Vector a -> Vector b
imapMaybe f v = mapMaybe id (imap f v)

mapMaybeM :: GIVEN Monad m => (a -> m (Maybe b)) -> Vector a -> m (Vector b)
mapMaybeM f v = fmap (mapMaybe id) (mapM f v)

imapMaybeM :: GIVEN Monad m => (Int -> a -> m (Maybe b)) -> Vector a -> m (Vector b)
imapMaybeM f v = mapMaybeM id (imap f v)

partition, unstablePartition, span, break, spanR, breakR :: GIVEN (a -> Bool) -> Vector a -> (Vector a, Vector a)
{-# FACT unstablePartition :: partial "the order of its results depends on how GHC optimises the program" #-}
partition p v = (filter p v, filter (\x -> not (p x)) v)
unstablePartition p v = fmap reverse (partition p v)
span p v = (takeWhile p v, dropWhile p v)
break p = span (\x -> not (p x))
spanR p v = case span p (reverse v) of (suffix, rest) -> (reverse suffix, reverse rest)
breakR p = spanR (\x -> not (p x))

{-# FACT spanR, breakR, group, groupBy, maximumOn, minimumOn, findIndexR :: recent #-}

partitionWith :: GIVEN (a -> Either b c) -> Vector a -> (Vector b, Vector c)
partitionWith f v = let outcomes = toList (map f v) in (fromList (Either.lefts outcomes), fromList (Either.rights outcomes))

groupBy :: GIVEN (a -> a -> Bool) -> Vector a -> [Vector a]
groupBy same v = List.map fromList (List.groupBy same (toList v))

group :: GIVEN Eq a => Vector a -> [Vector a]
group = groupBy (==)

uniq :: GIVEN Eq a => Vector a -> Vector a
uniq v = concat (List.map (take 1) (groupBy (\kept x -> x == kept) v))

-- Searching

elem, notElem :: GIVEN Eq a => a -> Vector a -> Bool
elem x = any (\y -> x == y)
notElem x v = not (elem x v)

find :: GIVEN (a -> Bool) -> Vector a -> Maybe a
find p v = List.find p (toList v)

findIndices :: GIVEN (a -> Bool) -> Vector a -> Vector Int
findIndices p v = fromList (Positions.indicesWhere p (toList v))

findIndex, findIndexR :: GIVEN (a -> Bool) -> Vector a -> Maybe Int
findIndex p v = findIndices p v !? 0
findIndexR p v = reverse (findIndices p v) !? 0

elemIndices :: GIVEN Eq a => a -> Vector a -> Vector Int
elemIndices x = findIndices (x ==)

elemIndex :: GIVEN Eq a => a -> Vector a -> Maybe Int
elemIndex x = findIndex (x ==)

-- Folds

foldl, foldl'
  :: GIVEN (a -> b -> a) -> a -> Vector b -> a
foldl f z v = List.foldl f z (toList v)
foldl' = foldl

foldr, foldr'
  :: GIVEN (a -> b -> b) -> b -> Vector a -> b
foldr f z v = List.foldr f z (toList v)
foldr' = foldr

foldl1, foldl1', foldr1, foldr1'
  :: GIVEN (a -> a -> a) -> Vector a -> a
foldl1 f v = List.foldl1 f (toList v)
foldl1' = foldl1
foldr1 f v = List.foldr1 f (toList v)
foldr1' = foldr1

ifoldl, ifoldl'
  :: GIVEN (a -> Int -> b -> a) -> a -> Vector b -> a
ifoldl f z v = Positions.foldlFrom f z 0 (toList v)
ifoldl' = ifoldl

ifoldr, ifoldr'
  :: GIVEN (Int -> a -> b -> b) -> b -> Vector a -> b
ifoldr f z v = Positions.foldrFrom f z 0 (toList v)
ifoldr' = ifoldr

foldMap, foldMap'
  :: GIVEN Monoid m => (a -> m) -> Vector a -> m
foldMap f = foldr (\x rest -> mappend (f x) rest) mempty
foldMap' f = foldl (\done x -> mappend done (f x)) mempty

all, any :: GIVEN (a -> Bool) -> Vector a -> Bool
all p v = List.all p (toList v)
any p v = List.any p (toList v)

and, or :: GIVEN Vector Bool -> Bool
and v = List.and (toList v)
or v = List.or (toList v)

sum, product :: GIVEN Num a => Vector a -> a
sum v = List.sum (toList v)
product v = List.product (toList v)

maximum, minimum :: GIVEN Ord a => Vector a -> a
maximum v = List.maximum (toList v)
minimum v = List.minimum (toList v)

maximumBy, minimumBy :: GIVEN (a -> a -> Ordering) -> Vector a -> a
maximumBy order v = snd (Lists.best (\x y -> order x y == LT) (toList v))
minimumBy order v = snd (Lists.best (\x y -> order x y == GT) (toList v))

maximumOn, minimumOn :: GIVEN Ord b => (a -> b) -> Vector a -> a
maximumOn key = maximumBy (\x y -> compare (key x) (key y))
minimumOn key = minimumBy (\x y -> compare (key x) (key y))

maxIndexBy, minIndexBy :: GIVEN (a -> a -> Ordering) -> Vector a -> Int
maxIndexBy order v = fst (Lists.best (\x y -> order x y == LT) (toList v))
minIndexBy order v = fst (Lists.best (\x y -> order x y == GT) (toList v))

maxIndex, minIndex :: GIVEN Ord a => Vector a -> Int
maxIndex = maxIndexBy compare
minIndex = minIndexBy compare

foldM, foldM'
  :: GIVEN Monad m => (a -> b -> m a) -> a -> Vector b -> m a
foldM f z v = Monad.foldM f z (toList v)
foldM' = foldM

foldM_, foldM'_
  :: GIVEN Monad m => (a -> b -> m a) -> a -> Vector b -> m ()
foldM_ f z v = foldM f z v >> return ()
foldM'_ = foldM_

ifoldM, ifoldM'
  :: GIVEN Monad m => (a -> Int -> b -> m a) -> a -> Vector b -> m a
ifoldM f z v = ifoldr (\i x continue done -> f done i x >>= continue) return v z
ifoldM' = ifoldM

ifoldM_, ifoldM'_
  :: GIVEN Monad m => (a -> Int -> b -> m a) -> a -> Vector b -> m ()
ifoldM_ f z v = ifoldM f z v >> return ()
ifoldM'_ = ifoldM_

fold1M, fold1M'
  :: GIVEN Monad m => (a -> a -> m a) -> Vector a -> m a
fold1M f v = headM v >>= \x -> foldM f x (drop 1 v)
fold1M' = fold1M

fold1M_, fold1M'_
  :: GIVEN Monad m => (a -> a -> m a) -> Vector a -> m ()
fold1M_ f v = fold1M f v >> return ()
fold1M'_ = fold1M_

-- Scans

scanl, scanl', prescanl, prescanl', postscanl, postscanl'
  :: GIVEN (a -> b -> a) -> a -> Vector b -> Vector a
scanl f z v = fromList (List.scanl f z (toList v))
scanl' = scanl
prescanl f z v = take (length v) (scanl f z v)
prescanl' = prescanl
postscanl f z v = drop 1 (scanl f z v)
postscanl' = postscanl

scanr, scanr', prescanr, prescanr', postscanr, postscanr'
  :: GIVEN (a -> b -> b) -> b -> Vector a -> Vector b
scanr f z v = fromList (List.scanr f z (toList v))
scanr' = scanr
prescanr f z v = drop 1 (scanr f z v)
prescanr' = prescanr
postscanr f z v = take (length v) (scanr f z v)
postscanr' = postscanr

scanl1, scanl1', scanr1, scanr1'
  :: GIVEN (a -> a -> a) -> Vector a -> Vector a
{-# FACT scanl1, scanr1 :: partial "before vector 0.13 it fails on an empty vector" #-}
scanl1 f v = fromList (List.scanl1 f (toList v))
scanl1' = scanl1
scanr1 f v = fromList (List.scanr1 f (toList v))
scanr1' = scanr1

iscanl, iscanl'
  :: GIVEN (Int -> a -> b -> a) -> a -> Vector b -> Vector a
iscanl f z v = scanl (\done step -> step done) z (imap (\i x done -> f i done x) v)
iscanl' = iscanl

iscanr, iscanr'
  :: GIVEN (Int -> a -> b -> b) -> b -> Vector a -> Vector b
iscanr f z v = scanr id z (imap f v)
iscanr' = iscanr

-- Comparing

eqBy :: GIVEN (a -> b -> Bool) -> Vector a -> Vector b -> Bool
eqBy same v w = length v == length w && and (zipWith same v w)

cmpBy :: GIVEN (a -> b -> Ordering) -> Vector a -> Vector b -> Ordering
cmpBy order v w = foldr (<>) (compare (length v) (length w)) (zipWith order v w)

#ifdef WITH_TUPLES
indexed :: GIVEN Vector a -> Vector (Int, a)
indexed = imap (,)

update, unsafeUpdate :: GIVEN Vector a -> Vector (Int, a) -> Vector a
update v changes = v // toList changes
unsafeUpdate = update

accumulate, unsafeAccumulate :: GIVEN (a -> b -> a) -> Vector a -> Vector (Int, b) -> Vector a
accumulate f v changes = accum f v (toList changes)
unsafeAccumulate = accumulate

zip :: GIVEN Vector a -> Vector b -> Vector (a, b)
zip = zipWith (,)

zip3 :: GIVEN Vector a -> Vector b -> Vector c -> Vector (a, b, c)
zip3 = zipWith3 (,,)

zip4 :: GIVEN Vector a -> Vector b -> Vector c -> Vector d -> Vector (a, b, c, d)
zip4 = zipWith4 (,,,)

zip5 :: GIVEN Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector (a, b, c, d, e)
zip5 = zipWith5 (,,,,)

zip6 :: GIVEN Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f -> Vector (a, b, c, d, e, f)
zip6 = zipWith6 (,,,,,)

unzip :: GIVEN Vector (a, b) -> (Vector a, Vector b)
unzip v = (map fst v, map snd v)

unzip3 :: GIVEN Vector (a, b, c) -> (Vector a, Vector b, Vector c)
unzip3 v = case List.unzip3 (toList v) of (a, b, c) -> (fromList a, fromList b, fromList c)

unzip4 :: GIVEN Vector (a, b, c, d) -> (Vector a, Vector b, Vector c, Vector d)
unzip4 v = case List.unzip4 (toList v) of (a, b, c, d) -> (fromList a, fromList b, fromList c, fromList d)

unzip5 :: GIVEN Vector (a, b, c, d, e) -> (Vector a, Vector b, Vector c, Vector d, Vector e)
unzip5 v = case List.unzip5 (toList v) of
  (a, b, c, d, e) -> (fromList a, fromList b, fromList c, fromList d, fromList e)

unzip6 :: GIVEN Vector (a, b, c, d, e, f) -> (Vector a, Vector b, Vector c, Vector d, Vector e, Vector f)
unzip6 v = case List.unzip6 (toList v) of
  (a, b, c, d, e, f) -> (fromList a, fromList b, fromList c, fromList d, fromList e, fromList f)
#endif

#ifdef WITH_ANY
sequence :: GIVEN Monad m => Vector (m a) -> m (Vector a)
sequence = mapM id

sequence_ :: GIVEN Monad m => Vector (m a) -> m ()
sequence_ = mapM_ id
#endif

-- To and from mutable vectors, which are left out. The types are looser than the real ones: see Mutable.inc.

create :: (forall s. ST s (MVector s a)) -> Vector a
createT :: (forall s. ST s (f (MVector s a))) -> f (Vector a)
modify :: (forall s. MVector s a -> ST s ()) -> Vector a -> Vector a
freeze, unsafeFreeze :: MVector s a -> m (Vector a)
thaw, unsafeThaw :: Vector a -> m (MVector s a)
copy, unsafeCopy :: MVector s a -> Vector a -> m ()
