{-# LANGUAGE NoImplicitPrelude #-}
-- | The rest of Data.List. Where Haskell's usual definition is not structural, a
-- list at least as long as the work counts the steps.
module Data.OldList
  ( module GHC.List
  , intersperse, intercalate, transpose, subsequences, permutations, singleton
  , mapAccumL, mapAccumR, unfoldr, dropWhileEnd, stripPrefix, group, groupBy
  , inits, tails, isPrefixOf, isSuffixOf, isInfixOf, find, partition
  , elemIndex, elemIndices, findIndex, findIndices
  , zip4, zip5, zip6, zip7, zipWith4, zipWith5, zipWith6, zipWith7
  , unzip4, unzip5, unzip6, unzip7, lines, words, unlines, unwords
  , nub, nubBy, delete, deleteBy, (\\), deleteFirstsBy, union, unionBy
  , intersect, intersectBy, sort, sortBy, sortOn, insert, insertBy
  , maximumBy, minimumBy, genericLength, genericTake, genericDrop
  , genericSplitAt, genericIndex, genericReplicate
  ) where

import Data.Maybe
import Data.Tuple
import GHC.Base
import GHC.List
import GHC.Num
import GHC.Real
import HsToCoq.Primitives (isWhiteSpace, recurse, unspecified)

infix 5 \\

-- Building

singleton :: a -> [a]
{-# FACT singleton, sortOn :: recent #-}
singleton x = [x]

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr next = recurse (\_ -> unspecified []) $ \continue seed -> case next seed of
  Nothing -> []
  Just (x, later) -> x : continue later

intersperse, prependToAll :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (x : xs) = x : prependToAll separator xs
prependToAll _ [] = []
prependToAll separator (x : xs) = separator : x : prependToAll separator xs

intercalate :: [a] -> [[a]] -> [a]
intercalate separator parts = concat (intersperse separator parts)

transpose :: [[a]] -> [[a]]
transpose = foldr addRow []
  where
    addRow [] columns = columns
    addRow (x : xs) [] = [x] : addRow xs []
    addRow (x : xs) (column : columns) = (x : column) : addRow xs columns

subsequences, nonEmptySubsequences :: [a] -> [[a]]
subsequences xs = [] : nonEmptySubsequences xs
nonEmptySubsequences [] = []
nonEmptySubsequences (x : xs) = [x] : concatMap (\ys -> [ys, x : ys]) (nonEmptySubsequences xs)

-- | In GHC's order: for each element, and each permutation of those before it
-- taken backwards, the element goes in every place but the last.
permutations :: [a] -> [[a]]
permutations list = bounded list list
  where
    bounded :: [b] -> [b] -> [[b]]
    bounded [] xs = [xs]
    bounded (_ : steps) xs = xs : moves [] xs
      where
        moves _ [] = []
        moves before (x : after) =
          concatMap (placings x after) (bounded steps before) ++ moves (x : before) after

    placings :: b -> [b] -> [b] -> [[b]]
    placings _ _ [] = []
    placings x after (y : ys) = (x : y : ys ++ after) : map (\zs -> y : zs) (placings x after ys)

mapAccumL, mapAccumR :: (acc -> x -> (acc, y)) -> acc -> [x] -> (acc, [y])
mapAccumL f = go
  where
    go s [] = (s, [])
    go s (x : xs) = case f s x of
      (s', y) -> case go s' xs of
        (s'', ys) -> (s'', y : ys)
mapAccumR f start = foldr (\x (s, ys) -> case f s x of (s', y) -> (s', y : ys)) (start, [])

-- Parts of a list

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd p = foldr (\x xs -> if p x && null xs then [] else x : xs) []

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] ys = Just ys
stripPrefix _ [] = Nothing
stripPrefix (x : xs) (y : ys) = if x == y then stripPrefix xs ys else Nothing

group :: Eq a => [a] -> [[a]]
group = groupBy (==)

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy related (first : others) = case go first others of
  (same, groups) -> (first : same) : groups
  where
    go _ [] = ([], [])
    go leader (x : xs)
      | related leader x = case go leader xs of (same, groups) -> (x : same, groups)
      | otherwise = case go x xs of (same, groups) -> ([], (x : same) : groups)

inits, tails :: [a] -> [[a]]
inits = foldr (\x later -> [] : map (\xs -> x : xs) later) [[]]
tails list = list : case list of
  [] -> []
  _ : xs -> tails xs

isPrefixOf, isSuffixOf, isInfixOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys
isSuffixOf suffix list = case dropLengthMaybe suffix list of
  Nothing -> False
  Just excess -> suffix == dropLength excess list
isInfixOf part list = any (isPrefixOf part) (tails list)

-- | Drops as many elements from the second list as the first has.
dropLength :: [a] -> [b] -> [b]
dropLength xs ys = fromMaybe [] (dropLengthMaybe xs ys)

dropLengthMaybe :: [a] -> [b] -> Maybe [b]
dropLengthMaybe [] ys = Just ys
dropLengthMaybe _ [] = Nothing
dropLengthMaybe (_ : xs) (_ : ys) = dropLengthMaybe xs ys

-- Searching

find :: (a -> Bool) -> [a] -> Maybe a
find p xs = listToMaybe (filter p xs)

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition p xs = foldr (select p) ([], []) xs

select :: (a -> Bool) -> a -> ([a], [a]) -> ([a], [a])
select p x (yes, no) = if p x then (x : yes, no) else (yes, x : no)

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x = findIndex (\y -> x == y)

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x = findIndices (\y -> x == y)

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex p xs = listToMaybe (findIndices p xs)

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices p = go 0
  where
    go _ [] = []
    go i (x : xs) = if p x then i : go (i + 1) xs else go (i + 1) xs

-- Zipping

zipApply :: [a -> b] -> [a] -> [b]
zipApply = zipWith (\f x -> f x)

zipWith4 :: (a -> b -> c -> d -> e) -> [a] -> [b] -> [c] -> [d] -> [e]
{-# FACT zipWith4 :: zips #-}
zipWith4 f xs1 xs2 xs3 = zipApply (zipWith3 f xs1 xs2 xs3)

zipWith5 :: (a -> b -> c -> d -> e -> f) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f]
{-# FACT zipWith5 :: zips #-}
zipWith5 z xs1 xs2 xs3 xs4 = zipApply (zipWith4 z xs1 xs2 xs3 xs4)

zipWith6 :: (a -> b -> c -> d -> e -> f -> g) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g]
{-# FACT zipWith6 :: zips #-}
zipWith6 z xs1 xs2 xs3 xs4 xs5 = zipApply (zipWith5 z xs1 xs2 xs3 xs4 xs5)

zipWith7 :: (a -> b -> c -> d -> e -> f -> g -> h)
         -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [h]
{-# FACT zipWith7 :: zips #-}
zipWith7 z xs1 xs2 xs3 xs4 xs5 xs6 = zipApply (zipWith6 z xs1 xs2 xs3 xs4 xs5 xs6)

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
{-# FACT zip4 :: zips #-}
zip4 = zipWith4 (,,,)

zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
{-# FACT zip5 :: zips #-}
zip5 = zipWith5 (,,,,)

zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
{-# FACT zip6 :: zips #-}
zip6 = zipWith6 (,,,,,)

zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
{-# FACT zip7 :: zips #-}
zip7 = zipWith7 (,,,,,,)

unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip4 = foldr add ([], [], [], [])
  where
    add (a, b, c, d) (a', b', c', d') = (a : a', b : b', c : c', d : d')

unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
unzip5 = foldr add ([], [], [], [], [])
  where
    add (a, b, c, d, e) (a', b', c', d', e') = (a : a', b : b', c : c', d : d', e : e')

unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
unzip6 = foldr add ([], [], [], [], [], [])
  where
    add (a, b, c, d, e, f) (a', b', c', d', e', f') =
      (a : a', b : b', c : c', d : d', e : e', f : f')

unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
unzip7 = foldr add ([], [], [], [], [], [], [])
  where
    add (a, b, c, d, e, f, g) (a', b', c', d', e', f', g') =
      (a : a', b : b', c : c', d : d', e : e', f : f', g : g')

-- Text

lines, words :: String -> [String]
lines [] = []
lines (c : cs)
  | c == '\n' = [] : lines cs
  | otherwise = case lines cs of
      [] -> [[c]]
      line : rest -> (c : line) : rest
words [] = []
words (c : cs)
  | isWhiteSpace c = words cs
  | startsWord cs = case words cs of
      [] -> [[c]]
      word : rest -> (c : word) : rest
  | otherwise = [c] : words cs

startsWord :: String -> Bool
startsWord [] = False
startsWord (c : _) = not (isWhiteSpace c)

unlines, unwords :: [String] -> String
unlines = concatMap (\line -> line ++ "\n")
unwords = intercalate " "

-- Lists as sets

nub :: Eq a => [a] -> [a]
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy eq list = go list []
  where
    go [] _ = []
    go (x : xs) seen = if elem_by eq x seen then go xs seen else x : go xs (x : seen)

elem_by :: (a -> a -> Bool) -> a -> [a] -> Bool
elem_by eq x = any (\earlier -> eq earlier x)

delete :: Eq a => a -> [a] -> [a]
delete = deleteBy (==)

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy eq x = go
  where
    go [] = []
    go (y : ys) = if eq x y then ys else y : go ys

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
(\\) = deleteFirstsBy (==)
union = unionBy (==)
intersect = intersectBy (==)

deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy eq = foldl (\xs y -> deleteBy eq y xs)
unionBy eq xs ys = xs ++ deleteFirstsBy eq (nubBy eq ys) xs
intersectBy eq xs ys = filter (\x -> any (eq x) ys) xs

-- Ordered lists

sort :: Ord a => [a] -> [a]
sort = sortBy compare

sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key xs = map snd (sortBy (\p q -> compare (fst p) (fst q)) (map (\x -> (key x, x)) xs))

-- | A stable merge sort.
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy cmp xs = mergeAll cmp (sequences cmp xs)

-- | The ascending runs of a list.
sequences :: (a -> a -> Ordering) -> [a] -> [[a]]
sequences cmp = foldr add []
  where
    add x (run@(y : _) : runs) | cmp x y /= GT = (x : run) : runs
    add x runs = [x] : runs

merge :: (a -> a -> Ordering) -> [a] -> [a] -> [a]
merge cmp = outer
  where
    outer [] others = others
    outer (x : xs) others = inner others
      where
        inner [] = x : xs
        inner (y : ys) = case cmp x y of
          GT -> y : inner ys
          _ -> x : outer xs (y : ys)

mergePairs :: (a -> a -> Ordering) -> [[a]] -> [[a]]
mergePairs cmp = go
  where
    go (xs : ys : runs) = merge cmp xs ys : go runs
    go runs = runs

mergeAll :: (a -> a -> Ordering) -> [[a]] -> [a]
mergeAll cmp allRuns = go allRuns allRuns
  where
    go (_ : steps) runs@(_ : _ : _) = go steps (mergePairs cmp runs)
    go _ runs = concat runs

insert :: Ord a => a -> [a] -> [a]
insert = insertBy compare

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy cmp x = go
  where
    go [] = [x]
    go (y : ys) = case cmp x y of
      GT -> y : go ys
      _ -> x : y : ys

maximumBy, minimumBy :: (a -> a -> Ordering) -> [a] -> a
maximumBy cmp = foldl1 (\x y -> case cmp x y of { GT -> x; _ -> y })
minimumBy cmp = foldl1 (\x y -> case cmp x y of { GT -> y; _ -> x })

-- Counts of any type

genericLength :: Num i => [a] -> i
{-# FACT genericLength :: computes length #-}
genericLength [] = 0
genericLength (_ : xs) = 1 + genericLength xs

genericTake, genericDrop :: Integral i => i -> [a] -> [a]
{-# FACT genericTake, genericDrop :: total #-}
genericTake n = take (fromIntegral n)
genericDrop n = drop (fromIntegral n)

genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
{-# FACT genericSplitAt :: total #-}
genericSplitAt n = splitAt (fromIntegral n)

genericIndex :: Integral i => [a] -> i -> a
genericIndex xs n = xs !! fromIntegral n

genericReplicate :: Integral i => i -> a -> [a]
{-# FACT genericReplicate :: total #-}
genericReplicate n = replicate (fromIntegral n)

-- | A queue: its length, its front and its reversed back. Only proofs name it.
data SnocBuilder a = SnocBuilder Word [a] [a]

emptySB :: SnocBuilder a
emptySB = SnocBuilder 0 [] []

toListSB :: SnocBuilder a -> [a]
toListSB (SnocBuilder _ front back) = front ++ reverse back
