{-# LANGUAGE NoImplicitPrelude #-}
-- | Builders with control over buffers, which makes no difference here. The host is x86-64.
module Data.ByteString.Builder.Extra
  ( module Data.ByteString.Builder.Extra, flush, defaultChunkSize, smallChunkSize, module Omitted
  ) where

import Data.ByteString.Builder
import Data.ByteString.Builder.Internal (flush, littleEndian)
import qualified Data.ByteString.Internal as Strict
import Data.ByteString.Lazy.Internal (defaultChunkSize, smallChunkSize)
import qualified Data.ByteString.Lazy.Internal as Lazy
import GHC.Base
import GHC.Int
import GHC.Real
import GHC.Word

newtype AllocationStrategy = AnyStrategy ()

safeStrategy, untrimmedStrategy :: Int -> Int -> AllocationStrategy
safeStrategy _ _ = AnyStrategy ()
untrimmedStrategy _ _ = AnyStrategy ()

toLazyByteStringWith :: AllocationStrategy -> Lazy.ByteString -> Builder -> Lazy.ByteString
toLazyByteStringWith _ end builder = toLazyByteString builder <> end

byteStringCopy, byteStringInsert :: Strict.ByteString -> Builder
byteStringCopy = byteString
byteStringInsert = byteString

byteStringThreshold :: Int -> Strict.ByteString -> Builder
byteStringThreshold _ = byteString

lazyByteStringCopy, lazyByteStringInsert :: Lazy.ByteString -> Builder
lazyByteStringCopy = lazyByteString
lazyByteStringInsert = lazyByteString

lazyByteStringThreshold :: Int -> Lazy.ByteString -> Builder
lazyByteStringThreshold _ = lazyByteString

intHost :: Int -> Builder
intHost n = littleEndian 8 (toInteger n)

int16Host :: Int16 -> Builder
int16Host = int16LE

int32Host :: Int32 -> Builder
int32Host = int32LE

int64Host :: Int64 -> Builder
int64Host = int64LE

wordHost :: Word -> Builder
wordHost n = littleEndian 8 (toInteger n)

word16Host :: Word16 -> Builder
word16Host = word16LE

word32Host :: Word32 -> Builder
word32Host = word32LE

word64Host :: Word64 -> Builder
word64Host = word64LE

-- Left out

floatHost :: Float -> Builder
doubleHost :: Double -> Builder
