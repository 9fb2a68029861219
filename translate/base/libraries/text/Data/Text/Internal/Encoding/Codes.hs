{-# LANGUAGE NoImplicitPrelude #-}
-- | The encodings of Unicode, on lists. Code points and bytes are numbers here.
module Data.Text.Internal.Encoding.Codes where

import Data.Either
import Data.OldList
import Data.Text.Internal (safe)
import GHC.Base
import GHC.Num
import GHC.Real
import GHC.Word (Word8)

-- | The bytes of a code point.
type Encoder = Int -> [Int]

-- | The code point that the bytes begin with, and the number of its bytes.
type Decoder = [Int] -> Maybe (Int, Int)

between :: Int -> Int -> Int -> Bool
between low high n = low <= n && n <= high

-- | Refuses surrogates, and what is past the last code point or below the least one of that size.
checked :: Int -> Int -> Int -> Maybe (Int, Int)
checked least size code
  | between least 0x10FFFF code && not (between 0xD800 0xDFFF code) = Just (code, size)
  | otherwise = Nothing

toUtf8 :: Encoder
toUtf8 n
  | n < 0x80 = [n]
  | n < 0x800 = [0xC0 + n `div` 0x40, following n]
  | n < 0x10000 = [0xE0 + n `div` 0x1000, following (n `div` 0x40), following n]
  | otherwise = [0xF0 + n `div` 0x40000, following (n `div` 0x1000), following (n `div` 0x40), following n]
  where
    following bits = 0x80 + bits `mod` 0x40

fromUtf8 :: Decoder
fromUtf8 [] = Nothing
fromUtf8 (first : others)
  | first < 0x80 = Just (first, 1)
  | first < 0xC0 = Nothing
  | first < 0xE0 = continued 0x80 2 1 (first - 0xC0) others
  | first < 0xF0 = continued 0x800 3 2 (first - 0xE0) others
  | otherwise = continued 0x10000 4 3 (first - 0xF0) others

-- | Adds six bits from each of the bytes that are still due.
continued :: Int -> Int -> Int -> Int -> [Int] -> Maybe (Int, Int)
continued least size due code bytes
  | due <= 0 = checked least size code
  | otherwise = case bytes of
      [] -> Nothing
      byte : later
        | between 0x80 0xBF byte -> continued least size (due - 1) (code * 0x40 + byte - 0x80) later
        | otherwise -> Nothing

data ByteOrder = BigEndian | LittleEndian

-- | Puts the bytes of a unit, of which the most significant is first, in that order, or back.
inOrder :: ByteOrder -> [Int] -> [Int]
inOrder BigEndian bytes = bytes
inOrder LittleEndian bytes = reverse bytes

-- | The unit of that many bytes at the start.
unitAt :: ByteOrder -> Int -> [Int] -> Maybe Int
unitAt order size bytes
  | length (take size bytes) == size = Just (foldl (\n byte -> n * 0x100 + byte) 0 (inOrder order (take size bytes)))
  | otherwise = Nothing

toUtf16, toUtf32 :: ByteOrder -> Encoder
toUtf16 order n
  | n < 0x10000 = bytes n
  | otherwise = bytes (0xD800 + (n - 0x10000) `div` 0x400) ++ bytes (0xDC00 + n `mod` 0x400)
  where
    bytes half = inOrder order [half `div` 0x100, half `mod` 0x100]
toUtf32 order n = inOrder order [0, n `div` 0x10000, n `div` 0x100 `mod` 0x100, n `mod` 0x100]

fromUtf16, fromUtf32 :: ByteOrder -> Decoder
fromUtf16 order bytes = case unitAt order 2 bytes of
  Nothing -> Nothing
  Just high
    | between 0xD800 0xDBFF high -> case unitAt order 2 (drop 2 bytes) of
        Nothing -> Nothing
        Just low
          | between 0xDC00 0xDFFF low -> Just (0x10000 + (high - 0xD800) * 0x400 + low - 0xDC00, 4)
          | otherwise -> Nothing
    | otherwise -> checked 0 2 high
fromUtf32 order bytes = case unitAt order 4 bytes of
  Nothing -> Nothing
  Just code -> checked 0 4 code

encode :: Encoder -> [Char] -> [Word8]
encode encoder cs = map fromIntegral (concatMap (\c -> encoder (ord c)) cs)

-- | The characters, and each byte at which none begins.
decode :: Decoder -> [Word8] -> [Either Word8 Char]
decode decoder bytes = decodeAfter decoder 0 (map fromIntegral bytes)

-- | Passes over so many bytes first, which belong to the last character.
decodeAfter :: Decoder -> Int -> [Int] -> [Either Word8 Char]
decodeAfter _ _ [] = []
decodeAfter decoder pending (byte : later)
  | pending > 0 = decodeAfter decoder (pending - 1) later
  | otherwise = case decoder (byte : later) of
      Nothing -> Left (fromIntegral byte) : decodeAfter decoder 0 later
      Just (code, size) -> Right (unsafeChr code) : decodeAfter decoder (size - 1) later

-- | The characters, or else the first fault.
strictly :: [Either e Char] -> Either e [Char]
strictly [] = Right []
strictly (Left fault : _) = Left fault
strictly (Right c : later) = case strictly later of
  Left fault -> Left fault
  Right cs -> Right (c : cs)

orFail :: [Either e Char] -> [Char]
orFail pieces = case strictly pieces of
  Left _ -> errorWithoutStackTrace "Cannot decode input"
  Right cs -> cs

-- | Drops or replaces each fault.
mended :: (Word8 -> Maybe Char) -> [Either Word8 Char] -> [Char]
mended mend = concatMap (either replacement (\c -> [c]))
  where
    replacement byte = case mend byte of
      Nothing -> []
      Just c -> [safe c]

-- | Splits off the last bytes, if more could make them a character of UTF-8.
splitUnfinished :: [Word8] -> ([Word8], [Word8])
splitUnfinished bytes = splitAt (length bytes - foldr max 0 (filter unfinished [1, 2, 3])) bytes
  where
    unfinished count = any (finishes (map fromIntegral (drop (length bytes - count) bytes)) count) [0x80, 0xA0]
    finishes end count next = case fromUtf8 (end ++ [next, 0x80, 0x80]) of
      Nothing -> False
      Just (_, size) -> length end == count && size > count
