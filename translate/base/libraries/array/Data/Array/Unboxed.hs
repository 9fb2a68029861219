-- | Unboxed immutable arrays.
module Data.Array.Unboxed (UArray, module Data.Array.IArray, module Omitted) where

import Data.Array.Base (UArray)
import Data.Array.IArray
import Data.Array.Unboxed.Read ()
