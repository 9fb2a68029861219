{-# LANGUAGE NoImplicitPrelude #-}
-- | Allocating raw memory, which is left out: only names and types are known.
module Foreign.Marshal.Alloc (module Foreign.Marshal.Alloc, module Omitted) where

import Foreign.Storable
import GHC.Base
import GHC.ForeignPtr
import GHC.Ptr

alloca :: Storable a => (Ptr a -> IO b) -> IO b
allocaBytes :: Int -> (Ptr a -> IO b) -> IO b
allocaBytesAligned :: Int -> Int -> (Ptr a -> IO b) -> IO b
malloc, calloc :: Storable a => IO (Ptr a)
mallocBytes, callocBytes :: Int -> IO (Ptr a)
reallocBytes :: Ptr a -> Int -> IO (Ptr a)
free :: Ptr a -> IO ()
finalizerFree :: FinalizerPtr a
