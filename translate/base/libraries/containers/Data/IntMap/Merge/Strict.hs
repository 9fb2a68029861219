-- | Coq has nothing to force, so these are the tactics of "Data.IntMap.Merge.Lazy".
module Data.IntMap.Merge.Strict (module Data.IntMap.Merge.Lazy) where

import Data.IntMap.Merge.Lazy hiding (contramapFirstWhenMatched, contramapSecondWhenMatched, lmapWhenMissing)
