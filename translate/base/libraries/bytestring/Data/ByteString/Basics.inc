-- What strict, lazy and short byte strings share. The module that includes this defines BYTES, the
-- type, and SIZE, the type of lengths, with TO_INT and TO_SIZE.

import Data.ByteString.Internal.Read ()
import Data.Maybe (listToMaybe)
import qualified Data.OldList as List
import GHC.Base hiding (empty, foldr, map)
import GHC.Num
import GHC.Real
import GHC.Word (Word8)

infixr 5 `cons`
infixl 5 `snoc`

-- Conversion

pack :: [Word8] -> BYTES
{-# FACT pack :: computes packing #-}
pack bytes = OfBytes bytes

unpack :: BYTES -> [Word8]
unpack (OfBytes bytes) = bytes

empty :: BYTES
empty = OfBytes []

singleton :: Word8 -> BYTES
{-# FACT singleton, cons, snoc :: gives "1 *" #-}
singleton byte = OfBytes [byte]

replicate :: SIZE -> Word8 -> BYTES
replicate n byte = OfBytes (List.replicate (TO_INT(n)) byte)

unfoldr :: (a -> Maybe (Word8, a)) -> a -> BYTES
unfoldr next seed = OfBytes (List.unfoldr next seed)

-- The ends

cons :: Word8 -> BYTES -> BYTES
cons byte s = OfBytes (byte : unpack s)

snoc :: BYTES -> Word8 -> BYTES
snoc s byte = OfBytes (unpack s ++ [byte])

append :: BYTES -> BYTES -> BYTES
append s t = OfBytes (unpack s ++ unpack t)

uncons :: BYTES -> Maybe (Word8, BYTES)
uncons s = case unpack s of
  [] -> Nothing
  byte : bytes -> Just (byte, OfBytes bytes)

unsnoc :: BYTES -> Maybe (BYTES, Word8)
unsnoc s = case List.unsnoc (unpack s) of
  Nothing -> Nothing
  Just (bytes, byte) -> Just (OfBytes bytes, byte)

head, last :: BYTES -> Word8
{-# FACT head, last, tail, init :: fails-unless "#1 /= empty" #-}
head s = case unpack s of
  [] -> errorWithoutStackTrace "Data.ByteString.head: empty ByteString"
  byte : _ -> byte
last s = List.last (unpack s)

tail, init :: BYTES -> BYTES
tail s = OfBytes (List.tail (unpack s))
init s = OfBytes (List.init (unpack s))

null :: BYTES -> Bool
{-# FACT null :: computes null #-}
null s = List.null (unpack s)

length :: BYTES -> SIZE
{-# FACT length :: computes length #-}
length s = TO_SIZE(List.length (unpack s))

-- Transformations and folds

map :: (Word8 -> Word8) -> BYTES -> BYTES
map f s = OfBytes (List.map f (unpack s))

reverse :: BYTES -> BYTES
reverse s = OfBytes (List.reverse (unpack s))

intercalate :: BYTES -> [BYTES] -> BYTES
intercalate separator parts = OfBytes (List.intercalate (unpack separator) (List.map unpack parts))

concat :: [BYTES] -> BYTES
concat parts = OfBytes (List.concatMap unpack parts)

-- A prime hides the macros on the rest of its line.
foldl, foldl'
  :: (a -> Word8 -> a) -> a -> BYTES -> a
foldl f z s = List.foldl f z (unpack s)
foldl' f z s = List.foldl' f z (unpack s)

foldr, foldr'
  :: (Word8 -> a -> a) -> a -> BYTES -> a
foldr f z s = List.foldr f z (unpack s)
foldr' f z s = foldr f z s

foldl1, foldl1', foldr1, foldr1'
  :: (Word8 -> Word8 -> Word8) -> BYTES -> Word8
{-# FACT foldl1, foldl1', foldr1, foldr1' :: fails-unless "#2 /= empty" #-}
foldl1 f s = List.foldl1 f (unpack s)
foldl1' f s = foldl1 f s
foldr1 f s = List.foldr1 f (unpack s)
foldr1' f s = foldr1 f s

any, all :: (Word8 -> Bool) -> BYTES -> Bool
any p s = List.any p (unpack s)
all p s = List.all p (unpack s)

-- Parts

take, drop, takeEnd, dropEnd :: SIZE -> BYTES -> BYTES
take n s = OfBytes (List.take (TO_INT(n)) (unpack s))
drop n s = OfBytes (List.drop (TO_INT(n)) (unpack s))
takeEnd n s = OfBytes (List.drop (List.length (unpack s) - TO_INT(n)) (unpack s))
dropEnd n s = OfBytes (List.take (List.length (unpack s) - TO_INT(n)) (unpack s))

splitAt :: SIZE -> BYTES -> (BYTES, BYTES)
splitAt n s = (take n s, drop n s)

takeWhile, dropWhile, takeWhileEnd, dropWhileEnd :: (Word8 -> Bool) -> BYTES -> BYTES
takeWhile p s = OfBytes (List.takeWhile p (unpack s))
dropWhile p s = OfBytes (List.dropWhile p (unpack s))
takeWhileEnd p s = reverse (takeWhile p (reverse s))
dropWhileEnd p s = reverse (dropWhile p (reverse s))

span, break, spanEnd, breakEnd :: (Word8 -> Bool) -> BYTES -> (BYTES, BYTES)
span p s = (takeWhile p s, dropWhile p s)
break p s = span (\byte -> not (p byte)) s
spanEnd p s = (dropWhileEnd p s, takeWhileEnd p s)
breakEnd p s = spanEnd (\byte -> not (p byte)) s

split :: Word8 -> BYTES -> [BYTES]
split separator s = splitWith (\byte -> byte == separator) s

splitWith :: (Word8 -> Bool) -> BYTES -> [BYTES]
splitWith p s = if null s then [] else case foldr add (empty, []) s of (piece, pieces) -> piece : pieces
  where
    add byte (piece, pieces) = if p byte then (empty, piece : pieces) else (cons byte piece, pieces)

isPrefixOf, isSuffixOf :: BYTES -> BYTES -> Bool
isPrefixOf s t = List.isPrefixOf (unpack s) (unpack t)
isSuffixOf s t = isPrefixOf (reverse s) (reverse t)

stripPrefix, stripSuffix :: BYTES -> BYTES -> Maybe BYTES
stripPrefix s t = case List.stripPrefix (unpack s) (unpack t) of
  Nothing -> Nothing
  Just bytes -> Just (OfBytes bytes)
stripSuffix s t = case stripPrefix (reverse s) (reverse t) of
  Nothing -> Nothing
  Just rest -> Just (reverse rest)

-- Searching

filter :: (Word8 -> Bool) -> BYTES -> BYTES
filter p s = OfBytes (List.filter p (unpack s))

partition :: (Word8 -> Bool) -> BYTES -> (BYTES, BYTES)
partition p s = (filter p s, filter (\byte -> not (p byte)) s)

find :: (Word8 -> Bool) -> BYTES -> Maybe Word8
find p s = List.find p (unpack s)

elem :: Word8 -> BYTES -> Bool
elem byte s = List.elem byte (unpack s)

count :: Word8 -> BYTES -> SIZE
count byte s = length (filter (\other -> other == byte) s)

index :: BYTES -> SIZE -> Word8
index s i = unpack s List.!! TO_INT(i)

indexMaybe, (!?) :: BYTES -> SIZE -> Maybe Word8
indexMaybe s i = unpack s List.!? TO_INT(i)
s !? i = indexMaybe s i

findIndices :: (Word8 -> Bool) -> BYTES -> [SIZE]
findIndices p s = List.map (\i -> TO_SIZE(i)) (List.findIndices p (unpack s))

findIndex :: (Word8 -> Bool) -> BYTES -> Maybe SIZE
findIndex p s = listToMaybe (findIndices p s)

elemIndices :: Word8 -> BYTES -> [SIZE]
elemIndices byte s = findIndices (\other -> other == byte) s

elemIndex :: Word8 -> BYTES -> Maybe SIZE
elemIndex byte s = listToMaybe (elemIndices byte s)

{-# FACT takeEnd, dropEnd, indexMaybe, (!?) :: recent #-}
