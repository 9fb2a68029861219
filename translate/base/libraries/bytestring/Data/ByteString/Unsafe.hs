{-# LANGUAGE NoImplicitPrelude #-}
-- | Operations without checks. Where GHC would read past the end, the value is opaque. Pointers are left out.
module Data.ByteString.Unsafe (module Data.ByteString.Unsafe, module Omitted) where

import Data.ByteString
import Foreign.C.String (CString, CStringLen)
import GHC.Base
import GHC.Word (Word8)

unsafeHead, unsafeLast :: ByteString -> Word8
{-# FACT unsafeHead, unsafeLast, unsafeTail, unsafeInit :: fails-unless "#1 /= empty" #-}
unsafeHead s = head s
unsafeLast s = last s

unsafeTail, unsafeInit :: ByteString -> ByteString
unsafeTail s = tail s
unsafeInit s = init s

unsafeIndex :: ByteString -> Int -> Word8
unsafeIndex s i = index s i

unsafeTake, unsafeDrop :: Int -> ByteString -> ByteString
unsafeTake n s = if n >= 0 && n <= length s then take n s else errorWithoutStackTrace "unsafeTake: out of bounds"
unsafeDrop n s = if n >= 0 && n <= length s then drop n s else errorWithoutStackTrace "unsafeDrop: out of bounds"

-- Left out

unsafePackCString, unsafePackMallocCString :: CString -> IO ByteString
unsafePackCStringLen, unsafePackMallocCStringLen :: CStringLen -> IO ByteString
unsafeUseAsCString :: ByteString -> (CString -> IO a) -> IO a
unsafeUseAsCStringLen :: ByteString -> (CStringLen -> IO a) -> IO a
unsafeFinalize :: ByteString -> IO ()
