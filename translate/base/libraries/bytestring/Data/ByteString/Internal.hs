{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | A byte string is a list of bytes. Pointers are left out.
module Data.ByteString.Internal
  ( ByteString (..), StrictByteString, c2w, w2c, isSpaceWord8, isSpaceChar8
  , packBytes, packChars, unpackBytes, unpackChars
  , module Omitted
  ) where

import Control.DeepSeq (NFData)
import Data.String (IsString (..))
import GHC.Base
import GHC.Real
import GHC.Show
import GHC.Word (Word8)

-- | Keeps the low eight bits.
c2w :: Char -> Word8
c2w c = fromIntegral (ord c)

w2c :: Word8 -> Char
{-# FACT w2c :: gives "0 255" #-}
w2c byte = unsafeChr (fromIntegral byte)

isSpaceWord8 :: Word8 -> Bool
isSpaceWord8 byte = isSpaceChar8 (w2c byte)

isSpaceChar8 :: Char -> Bool
isSpaceChar8 c = c == ' ' || (c >= '\t' && c <= '\r') || c == '\xA0'

#define BYTES ByteString
#include "Data/ByteString/Type.inc"

type StrictByteString = ByteString
{-# FACT type StrictByteString :: recent #-}

packBytes :: [Word8] -> ByteString
packBytes = OfBytes

packChars :: String -> ByteString
packChars = fromString

unpackBytes :: ByteString -> [Word8]
unpackBytes (OfBytes bytes) = bytes

unpackChars :: ByteString -> String
unpackChars (OfBytes bytes) = map w2c bytes
