{-# LANGUAGE BinaryLiterals, NumericUnderscores #-}
module TypedFixedWidthHashes (result) where

import Data.Bits
import Data.Char (ord)
import Data.Int (Int16, Int8)
import Data.List (foldl')
import Data.Word (Word16, Word32, Word8)

bytes :: String -> [Word8]
bytes = map (fromIntegral . ord)

fnv :: [Word8] -> Word32
fnv = foldl' (\h b -> (h `xor` fromIntegral b) * 16_777_619) 0x811c9dc5

crc8 :: [Word8] -> Word8
crc8 = foldl' (\crc b -> foldr (const step) (crc `xor` b) [1 .. 8 :: Int]) 0
  where step crc = if testBit crc 7 then crc `shiftL` 1 `xor` 0b111 else crc `shiftL` 1

xorshift :: Word32 -> Word32
xorshift a = let b = a `xor` (a `shiftL` 13); c = b `xor` (b `shiftR` 17) in c `xor` (c `shiftL` 5)

bigEndian :: Word8 -> Word8 -> Word16
bigEndian hi lo = fromIntegral hi `shiftL` 8 .|. fromIntegral lo

result :: [Integer]
result =
  [ toInteger (fnv (bytes "hash")), toInteger (crc8 (bytes "123")), toInteger (xorshift (xorshift 1))
  , toInteger (sum (bytes "overflow")), toInteger (fromIntegral (bigEndian 0xff 0x38) :: Int16)
  , toInteger (complement 5 :: Word8), toInteger (negate minBound :: Int8), toInteger (3 - 5 :: Word16)
  , toInteger (rotateL 0x81 1 :: Word8), toInteger (popCount (-1 :: Int8)), (-20) `shiftR` 3, (-6) .&. 0xff ]
