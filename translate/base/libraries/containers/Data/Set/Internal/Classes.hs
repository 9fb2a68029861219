-- | The instances for sets that few programs use.
module Data.Set.Internal.Classes () where

import Control.DeepSeq
import Data.Functor.Classes
import Data.Set.Internal (Set, toList)
import Data.Set.Internal.Show

instance NFData a => NFData (Set a)

instance Eq1 Set where
  liftEq equal s t = liftEq equal (toList s) (toList t)

instance Ord1 Set where
  liftCompare order s t = liftCompare order (toList s) (toList t)

instance Show1 Set where
  liftShowsPrec _ several precedence s = showsFromList precedence (several (toList s))
