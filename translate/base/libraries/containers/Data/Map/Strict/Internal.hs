-- | The functions of "Data.Map.Strict", with the tactics for merging.
module Data.Map.Strict.Internal (module Data.Map.Strict, module Data.Map.Merge.Strict, module Omitted) where

import Data.Map.Merge.Strict
import Data.Map.Strict
