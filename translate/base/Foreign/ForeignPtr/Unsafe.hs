{-# LANGUAGE NoImplicitPrelude #-}
-- | Pointers without their finalizers, which are left out.
module Foreign.ForeignPtr.Unsafe (unsafeForeignPtrToPtr, module Omitted) where

import GHC.ForeignPtr
