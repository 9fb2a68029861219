{-# LANGUAGE NoImplicitPrelude #-}
-- | C's strings, which are left out: only names and types are known.
module Foreign.C.String (module Foreign.C.String, module Omitted) where

import Foreign.C.Types
import GHC.Base
import GHC.Ptr

type CString = Ptr CChar

type CStringLen = (Ptr CChar, Int)

peekCString :: CString -> IO String
peekCStringLen :: CStringLen -> IO String
newCString :: String -> IO CString
newCStringLen :: String -> IO CStringLen
withCString :: String -> (CString -> IO a) -> IO a
withCStringLen :: String -> (CStringLen -> IO a) -> IO a
