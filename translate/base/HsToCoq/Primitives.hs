{-# LANGUAGE ExplicitForAll, NoImplicitPrelude #-}
-- | Functions that Coq's own library or the preamble of GHC.Base defines, for
-- use within the base library. The bodies mirror the Coq. It also holds the facts
-- about Coq constants that generated code or edits mention, and that no Haskell
-- function is named after.
module HsToCoq.Primitives
  ( listMap, concatMap, foldl, foldl', (#.), applyTimes, recurse, unspecified
  , isWhiteSpace
  ) where

import GHC.Types

infixr 9 #.

listMap :: (a -> b) -> [a] -> [b]
{-# FACT listMap :: visits; stream map #-}
listMap f = go
  where
    go [] = []
    go (x : xs) = f x : go xs

append :: [a] -> [a] -> [a]
{-# FACT append :: appends; stream append #-}
append [] ys = ys
append (x : xs) ys = x : append xs ys

concatMap :: (a -> [b]) -> [a] -> [b]
{-# FACT concatMap :: binds; stream map #-}
concatMap f = go
  where
    go [] = []
    go (x : xs) = append (f x) (go xs)

foldl, foldl' :: forall a b. (b -> a -> b) -> b -> [a] -> b
foldl f start list = go list start
  where
    go [] z = z
    go (x : xs) z = go xs (f z x)
foldl' f start list = foldl f start list

(#.) :: forall a b c. (b -> c) -> (a -> b) -> a -> c
{-# FACT (#.) :: composes #-}
(#.) g f = \x -> g (f x)

-- | Applies a function so many times; not at all for a negative count.
applyTimes :: Int -> (a -> a) -> a -> a

-- | The fixpoint of the second argument, or the first after 2^62 calls.
recurse :: (a -> r) -> ((a -> r) -> a -> r) -> a -> r
{-# FACT recurse :: fuelled "it may not end, and runs on fuel" #-}

-- | An opaque value of the argument's type: an error that needs no Default.
unspecified :: a -> a
{-# FACT unspecified :: partial "its value is not specified" #-}

isWhiteSpace :: Char -> Bool

-- Declared only for their facts.

listFilter :: (a -> Bool) -> [a] -> [a]
forallb, existsb :: (a -> Bool) -> [a] -> Bool
{-# FACT listFilter, forallb, existsb :: visits #-}

foldRight :: (b -> a -> a) -> a -> [b] -> a
{-# FACT foldRight :: folds-right #-}

foldLeft :: (a -> b -> a) -> [b] -> a -> a
{-# FACT foldLeft :: folds-left #-}

rightSection :: (a -> b -> c) -> b -> a -> c
{-# FACT rightSection :: flips #-}

headOrDefault :: [a] -> a
{-# FACT headOrDefault :: needs-head #-}
