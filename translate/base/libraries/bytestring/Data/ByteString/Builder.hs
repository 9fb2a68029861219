{-# LANGUAGE NoImplicitPrelude #-}
-- | Building lazy byte strings. Floating point is left out.
module Data.ByteString.Builder (Builder, module Data.ByteString.Builder, module Omitted) where

import Data.ByteString.Builder.Internal
import Data.ByteString.Internal (c2w)
import qualified Data.ByteString.Internal as Strict
import qualified Data.ByteString.Lazy.Internal as Lazy
import qualified Data.ByteString.Short.Internal as Short
import GHC.Base
import GHC.Int
import GHC.List (concatMap)
import GHC.Num
import GHC.Real
import GHC.Show
import GHC.Word
import System.IO (FilePath, Handle)

-- Byte strings

toLazyByteString :: Builder -> Lazy.ByteString
toLazyByteString builder = Lazy.OfBytes (built builder)

byteString, byteStringHex :: Strict.ByteString -> Builder
byteString (Strict.OfBytes bytes) = Building bytes
byteStringHex (Strict.OfBytes bytes) = mconcat (map word8HexFixed bytes)

lazyByteString, lazyByteStringHex :: Lazy.ByteString -> Builder
lazyByteString s = byteString (Lazy.toStrict s)
lazyByteStringHex s = byteStringHex (Lazy.toStrict s)

shortByteString :: Short.ShortByteString -> Builder
shortByteString s = byteString (Short.fromShort s)

-- Characters

char7, char8, charUtf8 :: Char -> Builder
char7 c = string7 [c]
char8 c = string8 [c]
charUtf8 c = stringUtf8 [c]

string7, string8, stringUtf8 :: String -> Builder
string7 cs = Building (map (\c -> c2w c `mod` 0x80) cs)
string8 cs = Building (map c2w cs)
stringUtf8 cs = Building (concatMap utf8 cs)

-- Numbers

integerDec :: Integer -> Builder
integerDec n = string8 (show n)

intDec :: Int -> Builder
intDec n = integerDec (toInteger n)

wordDec, wordHex :: Word -> Builder
wordDec n = integerDec (toInteger n)
wordHex n = shortestHex (toInteger n)

int8, int8Dec, int8HexFixed :: Int8 -> Builder
int8 n = word8 (fromIntegral n)
int8Dec n = integerDec (toInteger n)
int8HexFixed n = fixedHex 2 (toInteger n)

word8, word8Dec, word8HexFixed, word8Hex :: Word8 -> Builder
word8 n = Building [n]
word8Dec n = integerDec (toInteger n)
word8HexFixed n = fixedHex 2 (toInteger n)
word8Hex n = shortestHex (toInteger n)

int16BE, int16LE, int16Dec, int16HexFixed :: Int16 -> Builder
int16BE n = bigEndian 2 (toInteger n)
int16LE n = littleEndian 2 (toInteger n)
int16Dec n = integerDec (toInteger n)
int16HexFixed n = fixedHex 4 (toInteger n)

word16BE, word16LE, word16Dec, word16HexFixed, word16Hex :: Word16 -> Builder
word16BE n = bigEndian 2 (toInteger n)
word16LE n = littleEndian 2 (toInteger n)
word16Dec n = integerDec (toInteger n)
word16HexFixed n = fixedHex 4 (toInteger n)
word16Hex n = shortestHex (toInteger n)

int32BE, int32LE, int32Dec, int32HexFixed :: Int32 -> Builder
int32BE n = bigEndian 4 (toInteger n)
int32LE n = littleEndian 4 (toInteger n)
int32Dec n = integerDec (toInteger n)
int32HexFixed n = fixedHex 8 (toInteger n)

word32BE, word32LE, word32Dec, word32HexFixed, word32Hex :: Word32 -> Builder
word32BE n = bigEndian 4 (toInteger n)
word32LE n = littleEndian 4 (toInteger n)
word32Dec n = integerDec (toInteger n)
word32HexFixed n = fixedHex 8 (toInteger n)
word32Hex n = shortestHex (toInteger n)

int64BE, int64LE, int64Dec, int64HexFixed :: Int64 -> Builder
int64BE n = bigEndian 8 (toInteger n)
int64LE n = littleEndian 8 (toInteger n)
int64Dec n = integerDec (toInteger n)
int64HexFixed n = fixedHex 16 (toInteger n)

word64BE, word64LE, word64Dec, word64HexFixed, word64Hex :: Word64 -> Builder
word64BE n = bigEndian 8 (toInteger n)
word64LE n = littleEndian 8 (toInteger n)
word64Dec n = integerDec (toInteger n)
word64HexFixed n = fixedHex 16 (toInteger n)
word64Hex n = shortestHex (toInteger n)

-- Left out

floatBE, floatLE, floatDec, floatHexFixed :: Float -> Builder
doubleBE, doubleLE, doubleDec, doubleHexFixed :: Double -> Builder
hPutBuilder :: Handle -> Builder -> IO ()
writeFile :: FilePath -> Builder -> IO ()
{-# FACT writeFile :: recent #-}
