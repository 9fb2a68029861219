-- | Kept apart, so that Coq checks it only for programs that show a set of numbers.
module Data.IntSet.Internal.Show () where

import Data.IntSet.Internal (IntSet, toList)
import Data.Set.Internal.Show

instance Show IntSet where
  showsPrec precedence s = showsFromList precedence (shows (toList s))
