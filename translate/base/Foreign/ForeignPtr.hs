{-# LANGUAGE NoImplicitPrelude #-}
-- | Pointers with finalizers, which are left out: only names and types are known.
module Foreign.ForeignPtr
  ( module Foreign.ForeignPtr, ForeignPtr, FinalizerPtr, newForeignPtr_, mallocForeignPtrBytes
  , addForeignPtrFinalizer, withForeignPtr, touchForeignPtr, finalizeForeignPtr
  , castForeignPtr, plusForeignPtr, module Omitted
  ) where

import Foreign.Storable
import GHC.Base
import GHC.ForeignPtr
import GHC.Ptr

newForeignPtr :: FinalizerPtr a -> Ptr a -> IO (ForeignPtr a)
mallocForeignPtrArray :: Storable a => Int -> IO (ForeignPtr a)
