-- | Mutable arrays of any kind, which are left out: only names and types are known.
module Data.Array.MArray
  ( MArray (getBounds, newArray, newArray_), module Data.Ix, newListArray, newGenArray, readArray, writeArray
  , modifyArray, modifyArray', mapArray, mapIndices, getElems, getAssocs, freeze, thaw, module Omitted
  ) where

import Data.Array.MArray.Internal
import Data.Ix
