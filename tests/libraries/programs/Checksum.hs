{-# LANGUAGE OverloadedStrings #-}
module Checksum (result) where

import Data.Bits
import qualified Data.ByteString as B
import Data.Text ()
import qualified Data.Text.Encoding as E
import Data.Word

adler32 :: B.ByteString -> Word32
adler32 bytes = b `shiftL` 16 .|. a
  where (a, b) = B.foldl' (\(x, y) w -> let x' = (x + fromIntegral w) `mod` 65521 in (x', (y + x') `mod` 65521)) (1, 0) bytes

fnv :: B.ByteString -> Word32
fnv = B.foldl' (\h w -> (h `xor` fromIntegral w) * 16777619) 2166136261

result :: [Integer]
result = map toInteger [adler32 "Wikipedia", fnv text, byteSwap32 (fnv text), fromIntegral (B.length text)]
  where text = E.encodeUtf8 "Grüße, 世界 😀"
