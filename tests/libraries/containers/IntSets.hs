{-# LANGUAGE CPP #-}
module IntSets (checks) where

import Check
import Control.DeepSeq (rnf)
import qualified Data.IntSet as S
import Data.List (sort)
import Data.Semigroup (stimes)
import MapKeys
import Probes (digits)

type K = Int
type Elements = S.IntSet

#include "SetShapes.inc"

-- In containers 0.6.4, `compare` is not that of the lists once a set spans two words. So these stay within one.
checks :: [Check]
checks = shapeChecks ++ [check "order" $ both small small compare]
  where
    small = map (S.fromList . map abs) lists
