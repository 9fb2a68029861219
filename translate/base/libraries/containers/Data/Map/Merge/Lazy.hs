-- | Merging two maps, by a tactic for the keys of each alone and one for the keys of both.
module Data.Map.Merge.Lazy (module Data.Map.Internal.Merge) where

import Data.Map.Internal.Merge hiding (preserveMissing')
