{-# LANGUAGE OverloadedStrings #-}
module RecBase64 (result) where

import Data.Bits
import Data.ByteString (ByteString)
import qualified Data.ByteString as B
import qualified Data.ByteString.Char8 as C

alphabet :: ByteString
alphabet = C.pack (['A' .. 'Z'] ++ ['a' .. 'z'] ++ ['0' .. '9'] ++ "+/")

encode :: ByteString -> ByteString
encode input
  | B.null input = B.empty
  | otherwise = B.take (B.length group + 1) digits <> C.replicate (3 - B.length group) '=' <> encode rest
  where
    (group, rest) = B.splitAt 3 input
    number = B.foldl (\n w -> n * 256 + fromIntegral w) 0 (B.take 3 (group <> "\0\0")) :: Int
    digits = B.pack [B.index alphabet (number `shiftR` s .&. 63) | s <- [18, 12, 6, 0]]

result :: [Integer]
result = map toInteger (concatMap (B.unpack . encode) ["", "M", "Ma", "Many hands\255"])
