-- | Coq has nothing to force, so these are the tactics of "Data.Map.Merge.Lazy".
module Data.Map.Merge.Strict (module Data.Map.Internal.Merge) where

import Data.Map.Internal.Merge hiding (contramapFirstWhenMatched, contramapSecondWhenMatched, lmapWhenMissing)
