{-# LANGUAGE NoImplicitPrelude #-}
-- | Lists. A function argument is kept outside the recursion, where Coq's guard
-- checker can follow a recursive call through it.
module GHC.List
  ( map, (++), filter, concat, head, last, tail, init, uncons, unsnoc, null
  , length, (!!), (!?), foldl, foldl', foldl1, foldl1', scanl, scanl1, scanl'
  , foldr, foldr', foldr1, scanr, scanr1, iterate, iterate', repeat, replicate
  , cycle, take, drop, sum, product, maximum, minimum, splitAt, takeWhile
  , dropWhile, span, break, reverse, and, or, any, all, elem, notElem, lookup
  , concatMap, zip, zip3, zipWith, zipWith3, unzip, unzip3, errorEmptyList
  , build, augment, List
  ) where

import GHC.Base
import GHC.Err
import GHC.Num
import HsToCoq.Primitives

infixl 9 !!, !?
infix 4 `elem`, `notElem`

-- Infinite lists, which are left out

iterate, iterate' :: (a -> a) -> a -> [a]
{-# FACT iterate, iterate' :: stream iterate #-}

repeat :: a -> [a]
{-# FACT repeat :: stream repeat #-}

cycle :: [a] -> [a]
{-# FACT cycle :: cycles #-}

-- Errors

prel_list_str :: String
prel_list_str = "Prelude."

errorEmptyList :: String -> a
errorEmptyList function = errorWithoutStackTrace (prel_list_str ++ function ++ ": empty list")

badHead, lastError, negIndex :: a
badHead = errorEmptyList "head"
lastError = errorEmptyList "last"
negIndex = errorWithoutStackTrace "Prelude.!!: negative index"

tooLarge :: Int -> a
tooLarge _ = errorWithoutStackTrace "Prelude.!!: index too large"

-- The ends of a list

head, last :: [a] -> a
{-# FACT head :: needs-head #-}
head (x : _) = x
head [] = badHead
last = foldl (\_ x -> x) lastError

tail, init :: [a] -> [a]
{-# FACT tail :: stream tail #-}
tail (_ : xs) = xs
tail [] = errorEmptyList "tail"
init [] = errorEmptyList "init"
init (first : others) = go first others
  where
    go _ [] = []
    go x (y : ys) = x : go y ys

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

unsnoc :: [a] -> Maybe ([a], a)
{-# FACT unsnoc :: recent #-}
{-# FACT unsnoc :: views "[] Nothing" #-}
unsnoc [] = Nothing
unsnoc (x : xs) = case unsnoc xs of
  Nothing -> Just ([], x)
  Just (middle, final) -> Just (x : middle, final)

null :: [a] -> Bool
{-# FACT null :: needs-head; computes null #-}
null [] = True
null (_ : _) = False

length :: [a] -> Int
{-# FACT length :: computes length #-}
length xs = lenAcc xs 0

lenAcc :: [a] -> Int -> Int
lenAcc [] n = n
lenAcc (_ : ys) n = lenAcc ys (n + 1)

(!?) :: [a] -> Int -> Maybe a
{-# FACT (!?) :: recent #-}
xs !? n = if n < 0 then Nothing else case drop n xs of
  [] -> Nothing
  x : _ -> Just x

(!!) :: [a] -> Int -> a
{-# FACT (!!) :: indexes #-}
xs !! n = if n < 0 then negIndex else case drop n xs of
  [] -> tooLarge n
  x : _ -> x

-- Folds and scans

foldr' :: (a -> b -> b) -> b -> [a] -> b
foldr' f z xs = foldr f z xs

foldl1, foldl1', foldr1 :: (a -> a -> a) -> [a] -> a
foldl1 f (x : xs) = foldl f x xs
foldl1 _ [] = errorEmptyList "foldl1"
foldl1' f (x : xs) = foldl' f x xs
foldl1' _ [] = errorEmptyList "foldl1'"
foldr1 f = go
  where
    go [] = errorEmptyList "foldr1"
    go (x : xs) = case xs of
      [] -> x
      _ : _ -> f x (go xs)

sum, product :: Num a => [a] -> a
sum = foldl' (+) 0
product = foldl' (*) 1

maximum, minimum :: Ord a => [a] -> a
maximum [] = errorEmptyList "maximum"
maximum (x : xs) = foldl' max x xs
minimum [] = errorEmptyList "minimum"
minimum (x : xs) = foldl' min x xs

scanl, scanl' :: (b -> a -> b) -> b -> [a] -> [b]
{-# FACT scanl, scanl' :: stream scanl #-}
scanl f = go
  where
    go z list = z : case list of
      [] -> []
      x : xs -> go (f z x) xs
scanl' f = scanl f

scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 f (x : xs) = scanl f x xs
scanr1 f = foldr step []
  where
    step x [] = [x]
    step x later@(y : _) = f x y : later

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr f z xs = case foldr (\x (y, ys) -> (f x y, y : ys)) (z, []) xs of
  (y, ys) -> y : ys

and, or :: [Bool] -> Bool
and [] = True
and (x : xs) = x && and xs
or [] = False
or (x : xs) = x || or xs

any, all :: (a -> Bool) -> [a] -> Bool
any p = go
  where
    go [] = False
    go (x : xs) = p x || go xs
all p = go
  where
    go [] = True
    go (x : xs) = p x && go xs

concat :: [[a]] -> [a]
concat = foldr (\xs ys -> xs ++ ys) []

reverse :: [a] -> [a]
{-# FACT reverse :: selects #-}
reverse list = go list []
  where
    go [] done = done
    go (x : xs) done = go xs (x : done)

-- Searching

filter :: (a -> Bool) -> [a] -> [a]
{-# FACT filter :: filters #-}
filter p = go
  where
    go [] = []
    go (x : xs) = if p x then x : go xs else go xs

elem, notElem :: Eq a => a -> [a] -> Bool
elem _ [] = False
elem x (y : ys) = x == y || elem x ys
notElem _ [] = True
notElem x (y : ys) = x /= y && notElem x ys

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup key ((k, v) : rest) = if key == k then Just v else lookup key rest

-- Parts of a list

replicate :: Int -> a -> [a]
replicate n x = applyTimes n (\xs -> x : xs) []

take, drop :: Int -> [a] -> [a]
{-# FACT take :: selects; takes #-}
{-# FACT drop :: selects; stream drop #-}
take n xs = if n <= 0 then [] else case xs of
  [] -> []
  y : ys -> y : take (n - 1) ys
drop n xs = if n <= 0 then xs else case xs of
  [] -> []
  _ : ys -> drop (n - 1) ys

splitAt :: Int -> [a] -> ([a], [a])
{-# FACT splitAt :: splits #-}
splitAt n xs = (take n xs, drop n xs)

takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
takeWhile p = go
  where
    go [] = []
    go (x : xs) = if p x then x : go xs else []
dropWhile p = go
  where
    go list = case list of
      [] -> []
      x : xs -> if p x then go xs else list

span, break :: (a -> Bool) -> [a] -> ([a], [a])
span p = go
  where
    go list = case list of
      [] -> ([], [])
      x : xs -> if p x then (case go xs of (ys, zs) -> (x : ys, zs)) else ([], list)
break p = span (\x -> not (p x))

-- Zipping

zip :: [a] -> [b] -> [(a, b)]
{-# FACT zip :: zips; stream zip #-}
zip [] _ = []
zip _ [] = []
zip (x : xs) (y : ys) = (x, y) : zip xs ys

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
{-# FACT zip3 :: zips; stream zip3 #-}
zip3 = zipWith3 (\x y z -> (x, y, z))

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
{-# FACT zipWith :: zips; stream zipWith #-}
zipWith f = go
  where
    go [] _ = []
    go _ [] = []
    go (x : xs) (y : ys) = f x y : go xs ys

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
{-# FACT zipWith3 :: zips; stream zipWith3 #-}
zipWith3 f = foldr3 (\x y z rest -> f x y z : rest) []

unzip :: [(a, b)] -> ([a], [b])
unzip = foldr (\(x, y) (xs, ys) -> (x : xs, y : ys)) ([], [])

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 = foldr (\(x, y, z) (xs, ys, zs) -> (x : xs, y : ys, z : zs)) ([], [], [])

foldr2 :: (a -> b -> c -> c) -> c -> [a] -> [b] -> c
foldr2 f done = go
  where
    go (x : xs) (y : ys) = f x y (go xs ys)
    go _ _ = done

foldr3 :: (a -> b -> c -> d -> d) -> d -> [a] -> [b] -> [c] -> d
foldr3 f done = go
  where
    go (x : xs) (y : ys) (z : zs) = f x y z (go xs ys zs)
    go _ _ _ = done

-- The steps of GHC's fusion rules. Nothing here uses them, but proofs name them.

idLength :: Int -> Int
idLength n = n

lengthFB :: x -> (Int -> Int) -> Int -> Int
lengthFB _ continue n = continue (n + 1)

constScanl :: a -> b -> a
constScanl x _ = x

flipSeq :: a -> b -> a
flipSeq x _ = x

strictUncurryScanr :: (a -> b -> c) -> (a, b) -> c
strictUncurryScanr f (x, y) = f x y

filterFB :: (a -> b -> b) -> (a -> Bool) -> a -> b -> b
filterFB add p x rest = if p x then add x rest else rest

takeWhileFB :: (a -> Bool) -> (a -> b -> b) -> b -> a -> b -> b
takeWhileFB p add done x rest = if p x then add x rest else done

takeFB :: (a -> b -> b) -> b -> a -> (Int -> b) -> Int -> b
takeFB add done x continue n = add x (if n == 1 then done else continue (n - 1))

scanlFB, scanlFB' :: (b -> a -> b) -> (b -> c -> c) -> a -> (b -> c) -> b -> c
scanlFB f add x continue z = let next = f z x in add next (continue next)
scanlFB' f = scanlFB f

scanrFB :: (a -> b -> b) -> (b -> c -> c) -> a -> (b, c) -> (b, c)
scanrFB f add x (y, rest) = (f x y, add y rest)

zipFB :: ((a, b) -> c -> d) -> a -> b -> c -> d
zipFB add x y = add (x, y)

zip3FB :: ((a, b, c) -> xs -> ys) -> a -> b -> c -> xs -> ys
zip3FB add x y z = add (x, y, z)

zipWithFB :: (a -> b -> c) -> (d -> e -> a) -> d -> e -> b -> c
zipWithFB add f x y = add (f x y)

zipWith3FB :: (d -> xs -> ys) -> (a -> b -> c -> d) -> a -> b -> c -> xs -> ys
zipWith3FB add f x y z = add (f x y z)

foldr2_left :: (a -> b -> c -> d) -> d -> a -> ([b] -> c) -> [b] -> d
foldr2_left _ done _ _ [] = done
foldr2_left f _ x continue (y : ys) = f x y (continue ys)

foldr3_left :: (a -> b -> c -> d -> e) -> e -> a -> ([b] -> [c] -> d) -> [b] -> [c] -> e
foldr3_left f _ x continue (y : ys) (z : zs) = f x y z (continue ys zs)
foldr3_left _ done _ _ _ _ = done
