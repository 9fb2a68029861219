{-# LANGUAGE NoImplicitPrelude #-}
-- | Immutable arrays, as in the array package.
module Data.Array
  ( module Data.Ix, Array, array, listArray, accumArray, (!), bounds, indices, elems, assocs
  , (//), accum, ixmap
  ) where

import Data.Ix
import GHC.Arr hiding (Ix (..))
import HsToCoq.Instances.ReadArray ()
