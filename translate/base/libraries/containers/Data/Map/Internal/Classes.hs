-- | The instances for maps that few programs use.
module Data.Map.Internal.Classes () where

import Control.DeepSeq
import Data.Bifoldable
import Data.Functor.Classes
import Data.Map.Internal (Map, foldrWithKey, toList)
import Data.Set.Internal.Show

instance (NFData k, NFData a) => NFData (Map k a)

instance Bifoldable Map where
  bifoldr f g = foldrWithKey (\k x later -> f k (g x later))

instance Eq2 Map where
  liftEq2 key value m n = liftEq (liftEq2 key value) (toList m) (toList n)

instance Ord2 Map where
  liftCompare2 key value m n = liftCompare (liftCompare2 key value) (toList m) (toList n)

instance Show2 Map where
  liftShowsPrec2 key keys value values precedence m =
    showsFromList precedence (liftShowList2 key keys value values (toList m))

instance Eq k => Eq1 (Map k) where
  liftEq = liftEq2 (==)

instance Ord k => Ord1 (Map k) where
  liftCompare = liftCompare2 compare

instance Show k => Show1 (Map k) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList
