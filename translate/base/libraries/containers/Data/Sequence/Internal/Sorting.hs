-- | Sorting sequences. Every sort here is stable.
module Data.Sequence.Internal.Sorting
  ( sort, sortBy, sortOn, unstableSort, unstableSortBy, unstableSortOn, module Omitted
  ) where

import Data.Foldable (toList)
import qualified Data.OldList as List
import Data.Sequence.Internal (Seq, fromList)

{-# FACT unstableSort, unstableSortBy, unstableSortOn :: partial "Haskell may order ties in another way" #-}

sort, unstableSort :: Ord a => Seq a -> Seq a
sort = sortBy compare
unstableSort = sort

sortBy, unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy order xs = fromList (List.sortBy order (toList xs))
unstableSortBy = sortBy

sortOn, unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn key xs = fromList (List.sortOn key (toList xs))
unstableSortOn = sortOn
