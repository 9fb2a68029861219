-- | The functions of "Data.IntMap.Strict", with the tactics for merging.
module Data.IntMap.Strict.Internal (module Data.IntMap.Strict, module Data.IntMap.Merge.Strict, module Omitted) where

import Data.IntMap.Merge.Strict
import Data.IntMap.Strict
