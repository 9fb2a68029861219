-- | Merging two maps from numbers, with the tactics of "Data.Map.Merge.Lazy".
module Data.IntMap.Merge.Lazy
  ( WhenMissing, SimpleWhenMissing, WhenMatched, SimpleWhenMatched, merge, mergeA, module Data.Map.Merge.Lazy
  ) where

import Data.Functor.Identity
import Data.IntMap.Internal (IntMap (..), Key, toMap)
import Data.IntMap.Lazy ()
import Data.Map.Merge.Lazy hiding (SimpleWhenMatched, SimpleWhenMissing, WhenMatched, WhenMissing, merge, mergeA)
import qualified Data.Map.Merge.Lazy as Map

type WhenMissing f = Map.WhenMissing f Key
type WhenMatched f = Map.WhenMatched f Key
type SimpleWhenMissing = WhenMissing Identity
type SimpleWhenMatched = WhenMatched Identity

merge :: SimpleWhenMissing a c -> SimpleWhenMissing b c -> SimpleWhenMatched a b c -> IntMap a -> IntMap b -> IntMap c
merge first second both m n = IntMap (Map.merge first second both (toMap m) (toMap n))

mergeA :: Applicative f => WhenMissing f a c -> WhenMissing f b c -> WhenMatched f a b c
       -> IntMap a -> IntMap b -> f (IntMap c)
mergeA first second both m n = fmap IntMap (Map.mergeA first second both (toMap m) (toMap n))
