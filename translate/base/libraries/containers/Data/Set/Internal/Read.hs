-- | Kept apart, so that Coq checks it only for programs that read a set.
module Data.Set.Internal.Read (readFromList) where

import Data.Set.Internal (Set, fromList)
import GHC.Read
import Text.ParserCombinators.ReadPrec

-- | How each container is read, given its @fromList@.
readFromList :: Read e => ([e] -> container) -> ReadPrec container
readFromList build = parens (prec 10 (readWords "fromList" (fmap build readPrec)))

instance (Read a, Ord a) => Read (Set a) where
  readPrec = readFromList fromList
  readListPrec = list readPrec
