{-# LANGUAGE OverloadedStrings #-}
module Builders (checks) where

import Check
import Data.ByteString.Builder
import Data.ByteString.Builder.Extra
import Data.ByteString.Short (toShort)
import Samples

built :: String -> [Builder] -> Check
built name builders = check name (map toLazyByteString builders)

numbers :: Num a => String -> [a -> Builder] -> Check
numbers name writers = built name [foldMap (\n -> write (fromInteger n) <> " ") wide | write <- writers]

wild :: String
wild = "\DEL\128\2047\2048\55296\65535\65536\1114111" ++ map toEnum codePoints

checks :: [Check]
checks =
  [ built "characters" $ ["\955\55296", mempty, flush] ++ map ($ wild)
      [string7, string8, stringUtf8, foldMap char7, foldMap char8, foldMap charUtf8]
  , built "strict" $ map (`foldMap` strict)
      [byteString, byteStringHex, byteStringCopy, byteStringInsert, byteStringThreshold 2, shortByteString . toShort]
  , built "lazy" $ map (`foldMap` lazy)
      [lazyByteString, lazyByteStringHex, lazyByteStringCopy, lazyByteStringInsert, lazyByteStringThreshold 2]
  , check "strategies" $ each [safeStrategy, untrimmedStrategy] $ \strategy ->
      (toLazyByteStringWith (strategy 1 2) "end" (word64Hex 255), smallChunkSize, defaultChunkSize)
  , numbers "Integer" [integerDec]
  , built "Int" [foldMap write (minBound : maxBound : ints) | write <- [intDec, intHost]]
  , built "Word" [foldMap write [0, 171, maxBound] | write <- [wordDec, wordHex, wordHost]]
  , numbers "Int8" [int8, int8Dec, int8HexFixed]
  , numbers "Int16" [int16BE, int16LE, int16Host, int16Dec, int16HexFixed]
  , numbers "Int32" [int32BE, int32LE, int32Host, int32Dec, int32HexFixed]
  , numbers "Int64" [int64BE, int64LE, int64Host, int64Dec, int64HexFixed]
  , numbers "Word8" [word8, word8Dec, word8Hex, word8HexFixed]
  , numbers "Word16" [word16BE, word16LE, word16Host, word16Dec, word16Hex, word16HexFixed]
  , numbers "Word32" [word32BE, word32LE, word32Host, word32Dec, word32Hex, word32HexFixed]
  , numbers "Word64" [word64BE, word64LE, word64Host, word64Dec, word64Hex, word64HexFixed]
  ]
