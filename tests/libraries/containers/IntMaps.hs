{-# LANGUAGE CPP #-}
module IntMaps (checks) where

import Check
import qualified Control.Category as Category
import Control.DeepSeq (rnf)
import Data.Functor.Classes
import qualified Data.IntMap.Lazy as M
import qualified Data.IntMap.Merge.Lazy as Merge
import qualified Data.IntSet as Sets
import Data.List (sortOn)
import Data.Monoid (Sum (..))
import Data.Semigroup (stimes)
import MapKeys
import Probes (digits)

type K = Int
type Table = M.IntMap
type Missing = Merge.WhenMissing ((,) [Int]) Int
type Matched = Merge.WhenMatched ((,) [Int]) Int Int

#include "MapValues.inc"
#include "MapShapes.inc"

-- In containers 0.6.4, some proper submaps of several entries are not recognised. So these have one.
checks :: [Check]
checks = valueChecks ++ shapeChecks ++
  [ check "proper submaps" $ both (map (uncurry M.singleton) (concatMap M.toList firsts)) firsts $ \m n ->
      digits [M.isProperSubmapOf m n, M.isProperSubmapOfBy near m n]
  ]
