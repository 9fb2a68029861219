-- | Kept apart, so that Coq checks it only for programs that read a map.
module Data.Map.Internal.Read () where

import Data.Map.Internal (Map, fromList)
import Data.Set.Internal.Read
import GHC.Read

instance (Ord k, Read k, Read a) => Read (Map k a) where
  readPrec = readFromList fromList
  readListPrec = list readPrec
