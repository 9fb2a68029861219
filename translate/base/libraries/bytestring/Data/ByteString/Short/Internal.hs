{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | A short byte string is a list of bytes too.
module Data.ByteString.Short.Internal (ShortByteString (..), fromShort, toShort, module Omitted) where

import Control.DeepSeq (NFData)
import Data.ByteString.Internal (c2w, w2c)
import qualified Data.ByteString.Internal as Strict
import Data.String (IsString (..))
import GHC.Base
import GHC.Show
import GHC.Word (Word8)

#define BYTES ShortByteString
#include "Data/ByteString/Type.inc"

fromShort :: ShortByteString -> Strict.ByteString
fromShort (OfBytes bytes) = Strict.OfBytes bytes

toShort :: Strict.ByteString -> ShortByteString
toShort (Strict.OfBytes bytes) = OfBytes bytes
