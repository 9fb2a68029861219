{-# LANGUAGE CPP #-}
module StrictIntMaps (checks) where

import Check
import qualified Data.IntMap.Merge.Strict as Merge
import qualified Data.IntMap.Strict as M
import qualified Data.IntSet as Sets
import Data.List (sortOn)
import Data.Monoid (Sum (..))
import MapKeys

type K = Int
type Table = M.IntMap

#include "MapValues.inc"

checks :: [Check]
checks = valueChecks
