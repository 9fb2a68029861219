{-# LANGUAGE NoImplicitPrelude #-}
-- | What to do with input that cannot be decoded.
module Data.Text.Encoding.Error
  ( UnicodeException (..), OnError, OnDecodeError, OnEncodeError
  , lenientDecode, strictDecode, strictEncode, ignore, replace
  ) where

import Control.DeepSeq (NFData)
import Control.Exception (Exception)
import GHC.Base
import GHC.Real
import GHC.Show
import GHC.Word (Word8)
import Numeric (showHex)

data UnicodeException = DecodeError String (Maybe Word8) | EncodeError String (Maybe Char)
  deriving Eq

instance Show UnicodeException where
  show (DecodeError reason Nothing) = "Cannot decode input: " ++ reason
  show (DecodeError reason (Just byte)) = "Cannot decode byte " ++ culprit (fromIntegral byte) reason
  show (EncodeError reason Nothing) = "Cannot encode input: " ++ reason
  show (EncodeError reason (Just c)) = "Cannot encode character " ++ culprit (ord c) reason

-- | The code is not negative.
culprit :: Int -> String -> String
{-# FACT culprit :: total #-}
culprit code reason = "'\\x" ++ showHex code ("': " ++ reason)

instance NFData UnicodeException

instance Exception UnicodeException

type OnError a b = String -> Maybe a -> Maybe b

type OnDecodeError = OnError Word8 Char

type OnEncodeError = OnError Char Word8

lenientDecode, strictDecode :: OnDecodeError
lenientDecode _ _ = Just '\xFFFD'
strictDecode reason _ = errorWithoutStackTrace reason

strictEncode :: OnEncodeError
strictEncode reason _ = errorWithoutStackTrace reason

ignore :: OnError a b
ignore _ _ = Nothing

replace :: b -> OnError a b
replace x _ _ = Just x
