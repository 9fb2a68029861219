{-# LANGUAGE NoImplicitPrelude #-}
-- | Arrays in raw memory, which are left out: only names and types are known.
module Foreign.Marshal.Array (module Foreign.Marshal.Array, module Omitted) where

import Foreign.Storable
import GHC.Base
import GHC.Ptr

mallocArray :: Storable a => Int -> IO (Ptr a)
allocaArray :: Storable a => Int -> (Ptr a -> IO b) -> IO b
newArray :: Storable a => [a] -> IO (Ptr a)
withArray :: Storable a => [a] -> (Ptr a -> IO b) -> IO b
withArrayLen :: Storable a => [a] -> (Int -> Ptr a -> IO b) -> IO b
peekArray :: Storable a => Int -> Ptr a -> IO [a]
pokeArray :: Storable a => Ptr a -> [a] -> IO ()
copyArray, moveArray :: Storable a => Ptr a -> Ptr a -> Int -> IO ()
advancePtr :: Storable a => Ptr a -> Int -> Ptr a
