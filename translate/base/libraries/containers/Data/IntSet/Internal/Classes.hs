-- | The instances for sets of numbers that few programs use.
module Data.IntSet.Internal.Classes () where

import Control.DeepSeq
import Data.IntSet.Internal (IntSet)

instance NFData IntSet
