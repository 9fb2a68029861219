-- | Kept apart, so that Coq checks it only for programs that read a set of numbers.
module Data.IntSet.Internal.Read () where

import Data.IntSet.Internal (IntSet, fromList)
import Data.Set.Internal.Read
import GHC.Read

instance Read IntSet where
  readPrec = readFromList fromList
  readListPrec = list readPrec
