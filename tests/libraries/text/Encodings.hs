{-# LANGUAGE OverloadedStrings #-}
module Encodings (checks) where

import Check
import qualified Data.ByteString as B
import Data.ByteString.Builder (toLazyByteString)
import Data.ByteString.Builder.Prim (word8Hex)
import qualified Data.ByteString.Lazy as BL
import Data.Char (chr)
import qualified Data.Text as T
import qualified Data.Text.Encoding as E
import Data.Text.Encoding.Error
import qualified Data.Text.Lazy as TL
import qualified Data.Text.Lazy.Encoding as EL
import Samples

-- | Too short, too long, surrogates, past the last code point, and seeded bytes.
faulty :: [B.ByteString]
faulty =
  [ "", "\226\130A", "a\226\130", "\192\128\193\191", "\224\159\191\224\128", "\237\160\128\237\159", "\240\143\191\191"
  , "\244\144\128\128\244\143\191", "\240\159\195\169\240", "\245\128\128\128\255", "\226\226", "\0\216A\0", "\220\0\216\0\220\0"
  , "\0\0\17\0A\0\0\0", "\0\16\255\255\0\0\216\0" ] ++ map (B.pack . map (\n -> fromIntegral (192 + 16 * n))) filled

-- | Under GHC each byte is a chunk.
scattered :: B.ByteString -> BL.ByteString
scattered = BL.fromChunks . map B.singleton . B.unpack

-- | It shows what it is told.
handler :: OnDecodeError
handler reason byte = Just (chr (checksum reason `mod` 1000 + maybe 0 (\b -> 1 + fromIntegral b) byte))

checks :: [Check]
checks =
  [ check "strict" $ each
      [ (E.encodeUtf8, E.decodeUtf8), (E.encodeUtf16LE, E.decodeUtf16LE), (E.encodeUtf16BE, E.decodeUtf16BE)
      , (E.encodeUtf32LE, E.decodeUtf32LE), (E.encodeUtf32BE, E.decodeUtf32BE) ] $
      \(encode, decode) -> let bytes = encode (T.pack wild) in (bytes, decode bytes)
  , check "lazy" $ each
      [ (EL.encodeUtf8, EL.decodeUtf8), (EL.encodeUtf16LE, EL.decodeUtf16LE), (EL.encodeUtf16BE, EL.decodeUtf16BE)
      , (EL.encodeUtf32LE, EL.decodeUtf32LE), (EL.encodeUtf32BE, EL.decodeUtf32BE)
      , (EL.encodeUtf16LE, EL.decodeUtf16LEWith ignore), (EL.encodeUtf16BE, EL.decodeUtf16BEWith ignore)
      , (EL.encodeUtf32LE, EL.decodeUtf32LEWith ignore), (EL.encodeUtf32BE, EL.decodeUtf32BEWith ignore) ] $
      \(encode, decode) -> let bytes = encode (TL.pack wild) in (bytes, decode (scattered (BL.toStrict bytes)))
  , check "builders" $ toLazyByteString (E.encodeUtf8Builder (T.pack wild) <> EL.encodeUtf8Builder "\955")
  , check "escapes" $ toLazyByteString $
      E.encodeUtf8BuilderEscaped word8Hex (T.pack wild) <> EL.encodeUtf8BuilderEscaped word8Hex "a\955"
  , check "one byte each" (E.decodeLatin1 "a\255", EL.decodeLatin1 "\128", E.decodeASCII "\DEL", EL.decodeASCII "a")
  , check "faults" $ each faulty E.decodeUtf8'
  , check "lazy faults" $ each faulty $ \b -> (EL.decodeUtf8' (scattered b), EL.decodeUtf8' (BL.fromStrict b))
  , check "handlers" $ both [handler, lenientDecode, ignore, replace '\55296'] faulty E.decodeUtf8With
  , check "lazy handlers" $ each faulty $ \b -> map (EL.decodeUtf8With handler) [scattered b, BL.fromStrict b]
  , check "wide handlers" $ both [E.decodeUtf16LEWith, E.decodeUtf16BEWith, E.decodeUtf32LEWith, E.decodeUtf32BEWith]
      faulty $ \decode -> decode handler
  , check "strict handlers" (E.decodeUtf8With strictDecode "\195\169", length [strictEncode])
  , check "exceptions" $ each [DecodeError "x" (Just 10), DecodeError "x" Nothing, EncodeError "y" (Just '\955'), EncodeError "" Nothing] $
      \e -> (Just e, e == DecodeError "x" Nothing)
  ]
