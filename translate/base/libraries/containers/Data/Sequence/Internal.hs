{-# LANGUAGE PatternSynonyms, ViewPatterns #-}
-- | A sequence is a list whose constructors are @Empty@ and @:<|@, so that recursion on those is structural.
-- What a user's recursion may pass through recurses on the sequence itself. The rest goes by way of lists.
module Data.Sequence.Internal (module Data.Sequence.Internal, Seq (.., (:|>)), module Omitted) where

import Control.Applicative (Alternative, liftA2)
import qualified Control.Applicative as Applicative
import Control.Monad (MonadPlus)
import Data.Foldable (Foldable (foldl, foldl', foldMap, foldr, foldr', toList))
import Data.Maybe (listToMaybe)
import qualified Data.OldList as List
import Data.Semigroup (Semigroup (..))
import qualified GHC.Arr as Array
import qualified HsToCoq.Positions as Positions
import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1, splitAt, take, unzip
  , zip, zip3, zipWith, zipWith3 )

infixr 5 :<|, <|, ><, :<
infixl 5 :|>, |>, :>

data Seq a = Empty | a :<| Seq a

pattern (:|>) :: Seq a -> a -> Seq a
{-# FACT (:|>) :: total #-}
pattern xs :|> x <- (viewr -> xs :> x)
  where
    xs :|> x = xs |> x

data ViewL a = EmptyL | a :< Seq a

data ViewR a = EmptyR | Seq a :> a

viewl :: Seq a -> ViewL a
{-# FACT viewl :: views "Empty EmptyL" #-}
viewl Empty = EmptyL
viewl (x :<| xs) = x :< xs

viewr :: Seq a -> ViewR a
{-# FACT viewr :: views "Empty EmptyR" #-}
viewr Empty = EmptyR
viewr (x :<| xs) = case viewr xs of
  EmptyR -> Empty :> x
  middle :> final -> (x :<| middle) :> final

-- Instances

instance Foldable Seq where
  foldr f z = go
    where
      go Empty = z
      go (x :<| xs) = f x (go xs)
  foldl f = go
    where
      go z Empty = z
      go z (x :<| xs) = go (f z x) xs
  foldr' = foldr
  foldl' = foldl
  toList Empty = []
  toList (x :<| xs) = x : toList xs
  null = null
  length = length
  sum = foldl (+) 0
  product = foldl (*) 1
  {-# FACT toList :: lists #-}

instance Functor Seq where
  fmap f = go
    where
      go Empty = Empty
      go (x :<| xs) = f x :<| go xs

instance Traversable Seq where
  traverse f = foldr (\x rest -> liftA2 (:<|) (f x) rest) (pure Empty)

instance Applicative Seq where
  pure = singleton
  fs <*> xs = foldr (\f rest -> fmap f xs >< rest) Empty fs

instance Monad Seq where
  xs >>= k = foldr (\x rest -> k x >< rest) Empty xs

instance Alternative Seq where
  empty = Empty
  (<|>) = (><)

instance MonadPlus Seq

instance Semigroup (Seq a) where
  (<>) = (><)
  stimes n xs = foldr (><) Empty (List.replicate (fromIntegral n) xs)

instance Monoid (Seq a) where
  mempty = Empty

instance Eq a => Eq (Seq a) where
  (==) = equalBy (==)

instance Ord a => Ord (Seq a) where
  compare = compareBy compare

instance Show a => Show (Seq a) where
  showsPrec precedence xs = showParen (precedence > 10) (showString "fromList " . showList (toList xs))

equalBy :: (a -> b -> Bool) -> Seq a -> Seq b -> Bool
equalBy same = go
  where
    go Empty Empty = True
    go (x :<| xs) (y :<| ys) = same x y && go xs ys
    go _ _ = False

compareBy :: (a -> b -> Ordering) -> Seq a -> Seq b -> Ordering
compareBy order = go
  where
    go Empty Empty = EQ
    go Empty (_ :<| _) = LT
    go (_ :<| _) Empty = GT
    go (x :<| xs) (y :<| ys) = case order x y of
      EQ -> go xs ys
      verdict -> verdict

-- Building

empty :: Seq a
empty = Empty

singleton :: a -> Seq a
singleton x = x :<| Empty

(<|) :: a -> Seq a -> Seq a
x <| xs = x :<| xs

(|>) :: Seq a -> a -> Seq a
xs |> x = xs >< singleton x

(><) :: Seq a -> Seq a -> Seq a
Empty >< ys = ys
(x :<| xs) >< ys = x :<| (xs >< ys)

fromList :: [a] -> Seq a
fromList [] = Empty
fromList (x : xs) = x :<| fromList xs

fromArray :: Array.Ix i => Array.Array i a -> Seq a
fromArray table = fromList (Array.elems table)

{-# FACT fromFunction, replicate, replicateA, replicateM, iterateN :: fails-unless "#1 >= 0" #-}

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction n f = if n < 0 then negativeLength else fromList (Positions.generate n f)

replicate :: Int -> a -> Seq a
replicate n x = if n < 0 then negativeLength else fromList (List.replicate n x)

replicateA, replicateM :: Applicative f => Int -> f a -> f (Seq a)
replicateA n action = sequenceA (replicate n action)
replicateM = replicateA

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN n f x = if n < 0 then negativeLength else fromList (Positions.iterateN n f x)

negativeLength :: Seq a
negativeLength = errorWithoutStackTrace "Data.Sequence: negative length"

cycleTaking :: Int -> Seq a -> Seq a
cycleTaking n xs
  | n <= 0 = Empty
  | null xs = errorWithoutStackTrace "Data.Sequence.cycleTaking: empty sequence"
  | otherwise = take n (stimes (n `div` length xs + 1) xs)

unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr next seed = fromList (List.unfoldr next seed)

unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldl next seed = reverse (unfoldr (fmap (\(later, x) -> (x, later)) . next) seed)

-- By position

null :: Seq a -> Bool
{-# FACT null :: computes null #-}
null Empty = True
null (_ :<| _) = False

length :: Seq a -> Int
{-# FACT length :: computes length #-}
length Empty = 0
length (_ :<| xs) = 1 + length xs

lookup :: Int -> Seq a -> Maybe a
lookup i xs = toList xs List.!? i

(!?) :: Seq a -> Int -> Maybe a
xs !? i = lookup i xs

index :: Seq a -> Int -> a
index xs i = toList xs !! i

adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust f i xs = fromList (Positions.adjust f i (toList xs))
adjust' = adjust

update, insertAt :: Int -> a -> Seq a -> Seq a
update i x = adjust (\_ -> x) i
insertAt i x xs = take i xs >< x :<| drop i xs

take, drop, deleteAt :: Int -> Seq a -> Seq a
take n xs = fromList (List.take n (toList xs))
drop n xs = fromList (List.drop n (toList xs))
deleteAt i xs = take i xs >< drop (i + 1) xs

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt n xs = (take n xs, drop n xs)

-- Parts

tails, inits :: Seq a -> Seq (Seq a)
tails xs = fromList (map fromList (List.tails (toList xs)))
inits xs = fromList (map fromList (List.inits (toList xs)))

chunksOf :: Int -> Seq a -> Seq (Seq a)
{-# FACT chunksOf :: fails-unless "#1 > 0" #-}
chunksOf size xs
  | size > 0 || null xs = fromList (map fromList (Positions.chunks size size (toList xs)))
  | otherwise = errorWithoutStackTrace "Data.Sequence.chunksOf: the size is not positive"

takeWhileL, takeWhileR, dropWhileL, dropWhileR, filter :: (a -> Bool) -> Seq a -> Seq a
takeWhileL p xs = fromList (takeWhile p (toList xs))
takeWhileR p xs = reverse (takeWhileL p (reverse xs))
dropWhileL p xs = fromList (dropWhile p (toList xs))
dropWhileR p xs = reverse (dropWhileL p (reverse xs))
filter p = foldr (\x rest -> if p x then x :<| rest else rest) Empty

spanl, spanr, breakl, breakr, partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl p xs = (takeWhileL p xs, dropWhileL p xs)
spanr p xs = (takeWhileR p xs, dropWhileR p xs)
breakl p = spanl (\x -> not (p x))
breakr p = spanr (\x -> not (p x))
partition p xs = (filter p xs, filter (\x -> not (p x)) xs)

-- Searching

findIndicesL, findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesL p xs = Positions.indicesWhere p (toList xs)
findIndicesR p xs = List.reverse (findIndicesL p xs)

findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL p xs = listToMaybe (findIndicesL p xs)
findIndexR p xs = listToMaybe (findIndicesR p xs)

elemIndicesL, elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesL x = findIndicesL (x ==)
elemIndicesR x = findIndicesR (x ==)

elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexL x = findIndexL (x ==)
elemIndexR x = findIndexR (x ==)

-- Folds, maps and scans

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f z xs = foldr (\x continue i -> f i x (continue (i + 1))) (\_ -> z) xs 0

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f z xs = foldr (\x continue i done -> continue (i + 1) (f done i x)) (\_ done -> done) xs 0 z

foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f = foldrWithIndex (\i x rest -> f i x <> rest) mempty

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f = foldrWithIndex (\i x rest -> f i x :<| rest) Empty

traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f xs = sequenceA (mapWithIndex f xs)

reverse :: Seq a -> Seq a
reverse xs = fromList (List.reverse (toList xs))

intersperse :: a -> Seq a -> Seq a
intersperse separator xs = fromList (List.intersperse separator (toList xs))

scanl :: (a -> b -> a) -> a -> Seq b -> Seq a
scanl f z xs = fromList (List.scanl f z (toList xs))

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f z xs = fromList (List.scanr f z (toList xs))

scanl1, scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 _ Empty = errorWithoutStackTrace "Data.Sequence.scanl1: empty sequence"
scanl1 f (x :<| xs) = scanl f x xs
scanr1 _ Empty = errorWithoutStackTrace "Data.Sequence.scanr1: empty sequence"
scanr1 f xs = fromList (List.scanr1 f (toList xs))

-- Zipping

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f = go
  where
    go (x :<| xs) (y :<| ys) = f x y :<| go xs ys
    go _ _ = Empty

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f xs ys = zipWith id (zipWith f xs ys)

zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
zipWith4 f xs ys zs = zipWith id (zipWith3 f xs ys zs)

zip :: Seq a -> Seq b -> Seq (a, b)
zip = zipWith (,)

zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 = zipWith3 (,,)

zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zip4 = zipWith4 (,,,)

unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
unzipWith f xs = unzip (fmap f xs)
