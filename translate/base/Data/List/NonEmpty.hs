{-# LANGUAGE NoImplicitPrelude #-}
-- | Lists with at least one element.
module Data.List.NonEmpty
  ( NonEmpty (..), map, intersperse, scanl, scanr, scanl1, scanr1, transpose
  , sortBy, sortWith, sortOn, length, head, tail, last, init, singleton, (<|), cons
  , uncons, unfoldr, unfold, sort, reverse, inits, tails, append, appendList
  , prependList, iterate, repeat, cycle, insert, some1, take, drop, splitAt
  , takeWhile, dropWhile, span, break, filter, partition, group, groupBy
  , groupWith, groupAllWith, group1, groupBy1, groupWith1, groupAllWith1
  , isPrefixOf, nub, nubBy, (!!), zip, zipWith, unzip, fromList, toList, nonEmpty, xor
  , inits1, tails1, permutations, permutations1, compareLength
  ) where

import Data.Foldable (Foldable)
import qualified Data.Foldable as Foldable
import Data.Maybe
import qualified Data.OldList as List
import Data.Tuple
import GHC.Base hiding (map)
import GHC.Num

infixr 5 <|
infixl 9 !!

{-# FACT singleton, append, appendList, prependList, sortOn, compareLength :: recent #-}
{-# FACT inits1, tails1, permutations, permutations1 :: recent #-}

-- Conversions

toList :: NonEmpty a -> [a]
toList (x :| xs) = x : xs

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

fromList :: [a] -> NonEmpty a
fromList [] = errorWithoutStackTrace "NonEmpty.fromList: empty list"
fromList (x : xs) = x :| xs

-- | For a list that cannot be empty: the first argument, never used, keeps it total.
surely :: a -> [a] -> NonEmpty a
surely spare [] = spare :| []
surely _ (x : xs) = x :| xs

-- | Applies a function on lists that keeps at least one element.
viaList :: ([a] -> [a]) -> NonEmpty a -> NonEmpty a
viaList f xs = surely (head xs) (f (toList xs))

-- Left out, as infinite

iterate :: (a -> a) -> a -> NonEmpty a
repeat :: a -> NonEmpty a
cycle :: NonEmpty a -> NonEmpty a

-- The ends

head, last :: NonEmpty a -> a
head (x :| _) = x
last (x :| xs) = List.foldl (\_ y -> y) x xs

tail, init :: NonEmpty a -> [a]
tail (_ :| xs) = xs
init (x :| xs) = List.zipWith const (x : xs) xs

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons (x :| xs) = (x, nonEmpty xs)

length :: NonEmpty a -> Int
length (_ :| xs) = 1 + List.length xs

compareLength :: NonEmpty a -> Int -> Ordering
compareLength xs n = compare (length xs) n

(!!) :: NonEmpty a -> Int -> a
xs !! n = toList xs List.!! n

-- Building

singleton :: a -> NonEmpty a
singleton x = x :| []

(<|), cons :: a -> NonEmpty a -> NonEmpty a
x <| (y :| ys) = x :| y : ys
cons = (<|)

unfold, unfoldr :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr next seed = case next seed of
  (x, later) -> x :| List.unfoldr (maybe Nothing (\s -> Just (next s))) later
unfold = unfoldr

some1 :: Alternative f => f a -> f (NonEmpty a)
some1 v = fmap (:|) v <*> many v

append :: NonEmpty a -> NonEmpty a -> NonEmpty a
append = (<>)

appendList :: NonEmpty a -> [a] -> NonEmpty a
appendList (x :| xs) ys = x :| xs ++ ys

prependList :: [a] -> NonEmpty a -> NonEmpty a
prependList xs ys = foldr (<|) ys xs

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map f (x :| xs) = f x :| List.map f xs

reverse :: NonEmpty a -> NonEmpty a
reverse = viaList List.reverse

intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse separator = viaList (List.intersperse separator)

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose rows =
  map head rows :| mapMaybe nonEmpty (List.transpose (List.map tail (toList rows)))

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl f z xs = surely z (List.scanl f z (Foldable.toList xs))

scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr f z xs = surely z (List.scanr f z (Foldable.toList xs))

scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 f = viaList (List.scanl1 f)
scanr1 f = viaList (List.scanr1 f)

inits, tails :: Foldable f => f a -> NonEmpty [a]
inits xs = surely [] (List.inits (Foldable.toList xs))
tails xs = surely [] (List.tails (Foldable.toList xs))

inits1, tails1 :: NonEmpty a -> NonEmpty (NonEmpty a)
inits1 (x :| xs) = map (x :|) (inits xs)
tails1 xs = xs :| mapMaybe nonEmpty (List.tails (tail xs))

permutations :: [a] -> NonEmpty [a]
permutations xs = surely xs (List.permutations xs)

permutations1 :: NonEmpty a -> NonEmpty (NonEmpty a)
permutations1 xs = surely xs (mapMaybe nonEmpty (List.permutations (toList xs)))

-- Parts

take, drop :: Int -> NonEmpty a -> [a]
take n xs = List.take n (toList xs)
drop n xs = List.drop n (toList xs)

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt n xs = List.splitAt n (toList xs)

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile p xs = List.takeWhile p (toList xs)
dropWhile p xs = List.dropWhile p (toList xs)
filter p xs = List.filter p (toList xs)

span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span p xs = List.span p (toList xs)
break p xs = List.break p (toList xs)
partition p xs = List.partition p (toList xs)

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf prefix xs = List.isPrefixOf prefix (toList xs)

nub :: Eq a => NonEmpty a -> NonEmpty a
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy eq = viaList (List.nubBy eq)

xor :: NonEmpty Bool -> Bool
xor (x :| xs) = foldr (/=) x xs

-- Groups

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group = groupBy (==)

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy related xs = mapMaybe nonEmpty (List.groupBy related (Foldable.toList xs))

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key = groupBy (\x y -> key x == key y)

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key xs = groupWith key (List.sortOn key xs)

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 = groupBy1 (==)

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 related xs = surely xs (groupBy related xs)

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 key = groupBy1 (\x y -> key x == key y)

groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 key xs = groupWith1 key (sortOn key xs)

-- Order

sort :: Ord a => NonEmpty a -> NonEmpty a
sort = sortBy compare

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy cmp = viaList (List.sortBy cmp)

sortOn, sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortOn key = viaList (List.sortOn key)
sortWith = sortOn

insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert = insertBy compare

insertBy :: Foldable f => (a -> a -> Ordering) -> a -> f a -> NonEmpty a
insertBy cmp x xs = surely x (List.insertBy cmp x (Foldable.toList xs))

-- Zipping

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f (x :| xs) (y :| ys) = f x y :| List.zipWith f xs ys

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)
