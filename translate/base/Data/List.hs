{-# LANGUAGE NoImplicitPrelude #-}
-- | Lists. As in GHC, the folds are those of any Foldable.
module Data.List
  ( module Data.OldList, isSubsequenceOf, compareLength, inits1, tails1
  , all, and, any, concat, concatMap, elem, find, foldl, foldl', foldl1, foldr
  , foldr1, length, maximum, maximumBy, minimum, minimumBy, notElem, null, or
  , product, sum, mapAccumL, mapAccumR
  ) where

import Data.Foldable
import Data.OldList hiding
  ( all, and, any, augment, build, concat, concatMap, elem, errorEmptyList, find
  , foldl, foldl', foldl1, foldr, foldr', foldr1, length, mapAccumL, mapAccumR
  , maximum, maximumBy, minimum, minimumBy, notElem, null, or, product, sum )
import Data.Traversable
import GHC.Base (NonEmpty (..))
import GHC.Classes
import GHC.Num
import GHC.Types

{-# FACT compareLength, inits1, tails1 :: recent #-}

isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf wanted@(x : xs) (y : ys) = isSubsequenceOf (if x == y then xs else wanted) ys

compareLength :: [a] -> Int -> Ordering
compareLength xs n = compare (length xs) n

inits1, tails1 :: [a] -> [NonEmpty a]
inits1 [] = []
inits1 (x : xs) = map (x :|) (inits xs)
tails1 [] = []
tails1 (x : xs) = (x :| xs) : tails1 xs
