{-# LANGUAGE NoImplicitPrelude #-}
-- | Pointers with finalizers, which are left out: only names and types are known.
module GHC.ForeignPtr (module GHC.ForeignPtr, module Omitted) where

import GHC.Base
import GHC.Ptr
import GHC.Show

data ForeignPtr a
{-# FACT type ForeignPtr :: opaque HsToCoq.Opaque.Unknown_ForeignPtr #-}

type FinalizerPtr a = FunPtr (Ptr a -> IO ())

instance Eq (ForeignPtr a)
instance Ord (ForeignPtr a)
instance Show (ForeignPtr a)

newForeignPtr_ :: Ptr a -> IO (ForeignPtr a)
mallocForeignPtrBytes, mallocPlainForeignPtrBytes :: Int -> IO (ForeignPtr a)
addForeignPtrFinalizer :: FinalizerPtr a -> ForeignPtr a -> IO ()
withForeignPtr, unsafeWithForeignPtr :: ForeignPtr a -> (Ptr a -> IO b) -> IO b
touchForeignPtr, finalizeForeignPtr :: ForeignPtr a -> IO ()
castForeignPtr :: ForeignPtr a -> ForeignPtr b
plusForeignPtr :: ForeignPtr a -> Int -> ForeignPtr b
unsafeForeignPtrToPtr :: ForeignPtr a -> Ptr a
