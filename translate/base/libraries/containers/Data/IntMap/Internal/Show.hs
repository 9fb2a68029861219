-- | Kept apart, so that Coq checks it only for programs that show a map from numbers.
module Data.IntMap.Internal.Show () where

import Data.IntMap.Internal (IntMap, toList)
import Data.Set.Internal.Show

instance Show a => Show (IntMap a) where
  showsPrec precedence m = showsFromList precedence (shows (toList m))
