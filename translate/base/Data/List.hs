{-# LANGUAGE NoImplicitPrelude #-}
-- | Lists. As in GHC, the folds are those of any Foldable.
module Data.List
  ( module Data.OldList, List, isSubsequenceOf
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
import GHC.Classes
import GHC.Types

type List = []

isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf wanted@(x : xs) (y : ys) = isSubsequenceOf (if x == y then xs else wanted) ys
