{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Lazy byte strings. Infinite ones are left out.
module Data.ByteString.Lazy
  ( ByteString, LazyByteString, fromStrict, toStrict, module Data.ByteString.Lazy, module Omitted
  ) where

import qualified Data.ByteString.Internal as Strict
import Data.ByteString.Lazy.Internal (ByteString (..), LazyByteString, fromStrict, toStrict)
import GHC.Int (Int64)
import HsToCoq.Chunks (chunks)
import System.IO (FilePath, Handle)

#define BYTES ByteString
#define SIZE Int64
#define TO_INT(n) (fromIntegral (n) :: Int)
#define TO_SIZE(n) fromIntegral (n)
#include "Data/ByteString/Basics.inc"
#include "Data/ByteString/Streams.inc"

infixr 5 `cons'`

cons' :: Word8 -> ByteString -> ByteString
cons' byte s = cons byte s

compareLength :: ByteString -> Int64 -> Ordering
compareLength s n = compare (length s) n

fromChunks :: [Strict.ByteString] -> ByteString
fromChunks parts = concat (List.map fromStrict parts)

toChunks :: ByteString -> [Strict.ByteString]
toChunks s = List.map Strict.OfBytes (chunks (unpack s))

foldrChunks :: (Strict.ByteString -> a -> a) -> a -> ByteString -> a
foldrChunks f z s = List.foldr f z (toChunks s)

foldlChunks :: (a -> Strict.ByteString -> a) -> a -> ByteString -> a
foldlChunks f z s = List.foldl f z (toChunks s)

{-# FACT compareLength, foldr', foldr1', scanl1, scanr, scanr1, putStrLn :: recent #-}
{-# FACT takeWhileEnd, dropWhileEnd, spanEnd, breakEnd :: recent #-}

-- Left out

repeat :: Word8 -> ByteString
cycle :: ByteString -> ByteString
iterate :: (Word8 -> Word8) -> Word8 -> ByteString
