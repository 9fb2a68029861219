{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Strict byte strings.
module Data.ByteString
  ( ByteString, StrictByteString, fromStrict, toStrict, module Data.ByteString, module Omitted
  ) where

import Data.ByteString.Internal (ByteString (..), StrictByteString)
import Data.ByteString.Lazy.Internal (fromStrict, toStrict)
import Foreign.C.String (CString, CStringLen)
import HsToCoq.Primitives (applyTimes)
import System.IO (FilePath, Handle)

#define BYTES ByteString
#define SIZE Int
#define TO_INT(n) n
#define TO_SIZE(n) n
#include "Data/ByteString/Basics.inc"
#include "Data/ByteString/Streams.inc"
#include "Data/ByteString/Blocks.inc"

sort :: ByteString -> ByteString
sort s = OfBytes (List.sort (unpack s))

-- Those that newer versions have dropped

breakByte :: Word8 -> ByteString -> (ByteString, ByteString)
{-# FACT breakByte, findSubstring, findSubstrings :: recent #-}
breakByte byte s = break (\other -> other == byte) s

findSubstring :: ByteString -> ByteString -> Maybe Int
findSubstring needle s = listToMaybe (findSubstrings needle s)

-- | They do not overlap.
findSubstrings :: ByteString -> ByteString -> [Int]
findSubstrings needle s = go 0 (List.findIndices (List.isPrefixOf (unpack needle)) (List.tails (unpack s)))
  where
    go _ [] = []
    go free (i : later) = if i < free then go free later else i : go (i + length needle) later

-- Left out

getLine :: IO ByteString
hGetLine :: Handle -> IO ByteString
hGetSome :: Handle -> Int -> IO ByteString
hPutStrLn :: Handle -> ByteString -> IO ()
fromFilePath :: FilePath -> IO ByteString
toFilePath :: ByteString -> IO FilePath
{-# FACT putStrLn, hPutStrLn, fromFilePath, toFilePath :: recent #-}
