-- | Immutable arrays of any kind.
module Data.Array.IArray
  ( IArray, module Data.Ix, Array, array, listArray, genArray, accumArray, (!), (!?), bounds, indices, elems, assocs
  , (//), accum, amap, ixmap, module Omitted
  ) where

import Data.Array (Array)
import Data.Array.Base
import Data.Ix
