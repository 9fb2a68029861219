{-# LANGUAGE OverloadedStrings #-}
module Frames where

import qualified Data.ByteString as B
import Data.ByteString.Builder
import qualified Data.ByteString.Char8 as C
import qualified Data.ByteString.Lazy as L
import Data.ByteString.Unsafe (unsafeTake)
import Data.Word (Word8)

frame :: B.ByteString -> B.ByteString
frame body = "<>" <> body

unframe, misframe :: B.ByteString -> B.ByteString
unframe = B.drop 2
misframe = unsafeTake 2

tag, untested :: B.ByteString -> Word8
tag s = if B.null s then 0 else B.head s
untested = B.head

header :: C.ByteString -> L.ByteString
header s = toLazyByteString (word16BE (fromIntegral (C.length s)) <> byteStringHex s <> stringUtf8 "\955")

numbers :: C.ByteString -> [Integer]
numbers s = [n | Just (n, _) <- map C.readInteger (C.words s)]

rejoined :: L.ByteString -> B.ByteString
rejoined = B.concat . L.toChunks

load :: FilePath -> IO B.ByteString
load = B.readFile
