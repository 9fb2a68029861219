{-# LANGUAGE ExplicitForAll, NoImplicitPrelude #-}
-- | Functions that Coq's own library or the preamble of GHC.Base defines, for
-- use within the base library. The bodies mirror the Coq.
module HsToCoq.Primitives
  ( listMap, concatMap, foldl, foldl', (#.), applyTimes, recurse, unspecified
  , isWhiteSpace
  ) where

import GHC.Types

infixr 9 #.

listMap :: (a -> b) -> [a] -> [b]
listMap f = go
  where
    go [] = []
    go (x : xs) = f x : go xs

append :: [a] -> [a] -> [a]
append [] ys = ys
append (x : xs) ys = x : append xs ys

concatMap :: (a -> [b]) -> [a] -> [b]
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
(#.) g f = \x -> g (f x)

-- | Applies a function so many times; not at all for a negative count.
applyTimes :: Int -> (a -> a) -> a -> a

-- | The fixpoint of the second argument, or the first after 2^62 calls.
recurse :: (a -> r) -> ((a -> r) -> a -> r) -> a -> r

-- | An opaque value of the argument's type: an error that needs no Default.
unspecified :: a -> a

isWhiteSpace :: Char -> Bool
