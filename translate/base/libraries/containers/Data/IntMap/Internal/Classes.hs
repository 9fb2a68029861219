-- | The instances for maps from numbers that few programs use.
module Data.IntMap.Internal.Classes () where

import Control.DeepSeq
import Data.Functor.Classes
import Data.IntMap.Internal (IntMap, toMap)
import Data.Map.Internal.Classes ()

instance NFData a => NFData (IntMap a)

instance Eq1 IntMap where
  liftEq equal m n = liftEq equal (toMap m) (toMap n)

instance Ord1 IntMap where
  liftCompare order m n = liftCompare order (toMap m) (toMap n)

instance Show1 IntMap where
  liftShowsPrec one several precedence m = liftShowsPrec one several precedence (toMap m)
