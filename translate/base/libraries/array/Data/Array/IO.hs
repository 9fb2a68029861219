-- | Arrays in IO, which are left out: only names and types are known.
module Data.Array.IO (IOArray, IOUArray, module Data.Array.MArray, hGetArray, hPutArray, module Omitted) where

import Data.Array.MArray
import Data.Array.MArray.Internal (IOArray, IOUArray)
import Data.Word (Word8)
import System.IO (Handle)

hGetArray :: Handle -> IOUArray Int Word8 -> Int -> IO Int
hPutArray :: Handle -> IOUArray Int Word8 -> Int -> IO ()
