{-# LANGUAGE FlexibleContexts, UndecidableInstances #-}
-- | Read for unboxed arrays.
module Data.Array.Unboxed.Read () where

import Data.Array.Base (IArray, UArray, array)
import Data.Ix (Ix)
import GHC.Read
import HsToCoq.Instances.ReadArray (readArrayWith)

instance (Ix i, Read i, Read e, IArray UArray e) => Read (UArray i e) where
  readPrec = readArrayWith array
