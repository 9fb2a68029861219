-- What the encodings of strict and lazy texts share. Only the public names of bytestring are used.

import Data.Either
import Data.OldList (all)
import Data.Text.Encoding.Error
import Data.Text.Internal.Encoding.Codes
import GHC.Base
import GHC.Real

encodeUtf8, encodeUtf16LE, encodeUtf16BE, encodeUtf32LE, encodeUtf32BE :: Text -> ByteString
encodeUtf8 (OfChars cs) = pack (encode toUtf8 cs)
encodeUtf16LE (OfChars cs) = pack (encode (toUtf16 LittleEndian) cs)
encodeUtf16BE (OfChars cs) = pack (encode (toUtf16 BigEndian) cs)
encodeUtf32LE (OfChars cs) = pack (encode (toUtf32 LittleEndian) cs)
encodeUtf32BE (OfChars cs) = pack (encode (toUtf32 BigEndian) cs)

decodeLatin1, decodeASCII :: ByteString -> Text
decodeLatin1 bytes = OfChars (map (\byte -> unsafeChr (fromIntegral byte)) (unpack bytes))
decodeASCII bytes
  | all (\byte -> byte < 0x80) (unpack bytes) = decodeLatin1 bytes
  | otherwise = errorWithoutStackTrace "decodeASCII: a byte is not ASCII"

decodeUtf8, decodeUtf16LE, decodeUtf16BE, decodeUtf32LE, decodeUtf32BE :: ByteString -> Text
decodeUtf8 bytes = OfChars (orFail (decode fromUtf8 (unpack bytes)))
decodeUtf16LE bytes = OfChars (orFail (decode (fromUtf16 LittleEndian) (unpack bytes)))
decodeUtf16BE bytes = OfChars (orFail (decode (fromUtf16 BigEndian) (unpack bytes)))
decodeUtf32LE bytes = OfChars (orFail (decode (fromUtf32 LittleEndian) (unpack bytes)))
decodeUtf32BE bytes = OfChars (orFail (decode (fromUtf32 BigEndian) (unpack bytes)))

decodeUtf8Lenient :: ByteString -> Text
{-# FACT decodeUtf8Lenient :: recent #-}
decodeUtf8Lenient bytes = decodeUtf8With lenientDecode bytes
