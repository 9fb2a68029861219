{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Between lazy texts and bytes.
module Data.Text.Lazy.Encoding
  ( encodeUtf8, encodeUtf16LE, encodeUtf16BE, encodeUtf32LE, encodeUtf32BE
  , encodeUtf8Builder, encodeUtf8BuilderEscaped
  , decodeLatin1, decodeASCII, decodeUtf8, decodeUtf8', decodeUtf8With, decodeUtf8Lenient
  , decodeUtf16LE, decodeUtf16BE, decodeUtf32LE, decodeUtf32BE
  , decodeUtf16LEWith, decodeUtf16BEWith, decodeUtf32LEWith, decodeUtf32BEWith
  ) where

import Data.ByteString.Lazy (ByteString, pack, unpack)
import Data.Text.Internal.Lazy (Text (..))
import Data.Text.Internal.Lazy.Encoding.Builder

#include "Data/Text/Encodings.inc"

-- | A character that the end of the input cuts short has a message of its own.
invalidUtf8, unfinishedUtf8 :: String
invalidUtf8 = "Data.Text.Internal.Encoding.streamDecodeUtf8With: Invalid UTF-8 stream"
unfinishedUtf8 = "Data.Text.Lazy.Encoding.decodeUtf8With: Invalid UTF-8 stream"

decodeUtf8' :: ByteString -> Either UnicodeException Text
decodeUtf8' bytes = case strictly (decode fromUtf8 (unpack bytes)) of
  Left byte -> Left (DecodeError (either (\_ -> invalidUtf8) (\_ -> unfinishedUtf8) finished) (Just byte))
    where
      finished = case splitUnfinished (unpack bytes) of (start, _) -> strictly (decode fromUtf8 start)
  Right cs -> Right (OfChars cs)

decodeUtf8With :: OnDecodeError -> ByteString -> Text
decodeUtf8With onError bytes = case splitUnfinished (unpack bytes) of
  (start, end) -> OfChars (part invalidUtf8 start ++ part unfinishedUtf8 end)
  where
    part reason piece = mended (\byte -> onError reason (Just byte)) (decode fromUtf8 piece)

-- | These never get past a fault: the library calls the handler for ever.
decodeUtf16LEWith, decodeUtf16BEWith, decodeUtf32LEWith, decodeUtf32BEWith :: OnDecodeError -> ByteString -> Text
decodeUtf16LEWith _ = decodeUtf16LE
decodeUtf16BEWith _ = decodeUtf16BE
decodeUtf32LEWith _ = decodeUtf32LE
decodeUtf32BEWith _ = decodeUtf32BE
