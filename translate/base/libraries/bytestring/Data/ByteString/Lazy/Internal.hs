{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | A lazy byte string is a list of bytes too. It is finite, and does not record its chunks.
module Data.ByteString.Lazy.Internal
  ( ByteString (..), LazyByteString, fromStrict, toStrict, defaultChunkSize, smallChunkSize
  , module Omitted
  ) where

import Control.DeepSeq (NFData)
import Data.ByteString.Internal (c2w, w2c)
import qualified Data.ByteString.Internal as Strict
import Data.String (IsString (..))
import GHC.Base
import GHC.Show
import GHC.Word (Word8)

#define BYTES ByteString
#include "Data/ByteString/Type.inc"

type LazyByteString = ByteString
{-# FACT type LazyByteString, fromStrict, toStrict :: recent #-}

fromStrict :: Strict.ByteString -> ByteString
fromStrict (Strict.OfBytes bytes) = OfBytes bytes

toStrict :: ByteString -> Strict.ByteString
toStrict (OfBytes bytes) = Strict.OfBytes bytes

defaultChunkSize, smallChunkSize :: Int
defaultChunkSize = 32752
smallChunkSize = 4080
