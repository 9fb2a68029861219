-- | Kept apart, so that Coq checks it only for programs that show a map.
module Data.Map.Internal.Show () where

import Data.Map.Internal (Map, toList)
import Data.Set.Internal.Show

instance (Show k, Show a) => Show (Map k a) where
  showsPrec precedence m = showsFromList precedence (shows (toList m))
