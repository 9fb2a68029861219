-- | Kept apart, so that Coq checks it only for programs that read a map from numbers.
module Data.IntMap.Internal.Read () where

import Data.IntMap.Internal (IntMap, fromList)
import Data.Set.Internal.Read
import GHC.Read

instance Read a => Read (IntMap a) where
  readPrec = readFromList fromList
  readListPrec = list readPrec
