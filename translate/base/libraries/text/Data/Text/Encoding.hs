{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Between strict texts and bytes. Decoding a stream is left out.
module Data.Text.Encoding
  ( encodeUtf8, encodeUtf16LE, encodeUtf16BE, encodeUtf32LE, encodeUtf32BE
  , encodeUtf8Builder, encodeUtf8BuilderEscaped
  , decodeLatin1, decodeASCII, decodeASCII', decodeASCIIPrefix
  , decodeUtf8, decodeUtf8', decodeUtf8With, decodeUtf8Lenient
  , decodeUtf16LE, decodeUtf16BE, decodeUtf32LE, decodeUtf32BE
  , decodeUtf16LEWith, decodeUtf16BEWith, decodeUtf32LEWith, decodeUtf32BEWith
  , module Omitted
  ) where

import Data.ByteString (ByteString, pack, span, unpack)
import Data.Text.Internal (Text (..))
import Data.Text.Internal.Encoding.Builder

#include "Data/Text/Encodings.inc"

decodeASCII' :: ByteString -> Maybe Text
{-# FACT decodeASCII', decodeASCIIPrefix :: recent #-}
decodeASCII' bytes = if all (\byte -> byte < 0x80) (unpack bytes) then Just (decodeLatin1 bytes) else Nothing

decodeASCIIPrefix :: ByteString -> (Text, ByteString)
decodeASCIIPrefix bytes = case span (\byte -> byte < 0x80) bytes of (ascii, rest) -> (decodeLatin1 ascii, rest)

invalidUtf8 :: String
invalidUtf8 = "Data.Text.Internal.Encoding.decodeUtf8: Invalid UTF-8 stream"

decodeUtf8' :: ByteString -> Either UnicodeException Text
decodeUtf8' bytes = case strictly (decode fromUtf8 (unpack bytes)) of
  Left byte -> Left (DecodeError invalidUtf8 (Just byte))
  Right cs -> Right (OfChars cs)

decodeUtf8With, decodeUtf16LEWith, decodeUtf16BEWith, decodeUtf32LEWith, decodeUtf32BEWith
  :: OnDecodeError -> ByteString -> Text
decodeUtf8With onError bytes =
  OfChars (mended (\byte -> onError invalidUtf8 (Just byte)) (decode fromUtf8 (unpack bytes)))
decodeUtf16LEWith = decodeWide "16LE" (fromUtf16 LittleEndian)
decodeUtf16BEWith = decodeWide "16BE" (fromUtf16 BigEndian)
decodeUtf32LEWith = decodeWide "32LE" (fromUtf32 LittleEndian)
decodeUtf32BEWith = decodeWide "32BE" (fromUtf32 BigEndian)

-- | The handler is not told the byte.
decodeWide :: String -> Decoder -> OnDecodeError -> ByteString -> Text
decodeWide name decoder onError bytes = OfChars (mended (\_ -> onError reason Nothing) (decode decoder (unpack bytes)))
  where
    reason = "Data.Text.Internal.Encoding.Fusion.streamUtf" ++ name ++ ": Invalid UTF-" ++ name ++ " stream"
