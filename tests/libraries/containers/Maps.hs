{-# LANGUAGE CPP #-}
module Maps (checks) where

import Check
import qualified Control.Category as Category
import Control.DeepSeq (rnf)
import Data.Bifoldable
import Data.Functor.Classes
import Data.List (sortOn)
import qualified Data.Map.Lazy as M
import qualified Data.Map.Merge.Lazy as Merge
import Data.Monoid (Sum (..))
import Data.Semigroup (stimes)
import qualified Data.Set as Sets
import MapKeys
import Probes (Tie, digits)

type K = Tie
type Table = M.Map K
type Missing = Merge.WhenMissing ((,) [Int]) K Int
type Matched = Merge.WhenMatched ((,) [Int]) K Int Int

#include "MapValues.inc"
#include "MapShapes.inc"
#include "MapPositions.inc"

checks :: [Check]
checks = valueChecks ++ shapeChecks ++ positionChecks ++
  [ check "positions" $ each firsts $ \m ->
      [(M.elemAt i m, M.deleteAt i m, M.findIndex k m) | (i, k) <- zip [0 ..] (M.keys m)]
  , check "prefixes" $ both counts firsts $ \n m -> (M.take n m, M.drop n m, M.splitAt n m)
  , check "antitone" $ both sought firsts $ \k m ->
      (M.lookupIndex k m, M.takeWhileAntitone (< k) m, M.dropWhileAntitone (< k) m, M.spanAntitone (<= k) m)
  , check "proper submaps" $ both firsts (firsts ++ map (M.filter odd) firsts) $ \m n ->
      digits [M.isProperSubmapOf n m, M.isProperSubmapOfBy near n m]
  , check "valid" $ each (entryLists 'a' :: [[(K, Int)]]) $ \es ->
      (M.valid (M.fromList es), M.valid (M.fromDistinctAscList es))
  , check "both parameters" $ both firsts seconds $ \m n ->
      (bifoldr keyed mix 1 m, bifoldMap show show m, eq2 m m, eq2 m n, compare2 m n, showsPrec2 11 m "")
  ]
