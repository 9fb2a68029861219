{-# LANGUAGE NoImplicitPrelude #-}
-- | Passing values to C, which is left out: only names and types are known.
module Foreign.Marshal.Utils (module Foreign.Marshal.Utils, module Omitted) where

import Foreign.Storable
import GHC.Base
import GHC.Num
import GHC.Ptr

new :: Storable a => a -> IO (Ptr a)
with :: Storable a => a -> (Ptr a -> IO b) -> IO b
fromBool :: Num a => Bool -> a
toBool :: (Eq a, Num a) => a -> Bool
copyBytes, moveBytes :: Ptr a -> Ptr a -> Int -> IO ()
