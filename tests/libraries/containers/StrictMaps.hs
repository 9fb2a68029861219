{-# LANGUAGE CPP #-}
module StrictMaps (checks) where

import Check
import Data.List (sortOn)
import qualified Data.Map.Merge.Strict as Merge
import qualified Data.Map.Strict as M
import Data.Monoid (Sum (..))
import qualified Data.Set as Sets
import MapKeys
import Probes (Tie)

type K = Tie
type Table = M.Map K

#include "MapValues.inc"
#include "MapPositions.inc"

checks :: [Check]
checks = valueChecks ++ positionChecks ++
  [check "preserved" $ each firsts $ \m -> Merge.merge Merge.preserveMissing' Merge.dropMissing matched m M.empty]
  where
    matched = Merge.zipWithMatched keyed2
