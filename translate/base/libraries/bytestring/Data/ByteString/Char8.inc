-- Strict or lazy byte strings as characters. Each character that is stored or looked for loses all but
-- its low eight bits. The module that includes this imports the functions on bytes as Bytes, and defines
-- SIZE, the type of lengths.

import Data.ByteString.Internal (c2w, isSpaceChar8, w2c)
import Data.ByteString.Internal.Char8
import qualified Data.OldList as List
import GHC.Base hiding (empty, foldr, map)
import GHC.Int
import GHC.Num
import GHC.Real
import GHC.Word
import System.IO (Handle)

infixr 5 `cons`
infixl 5 `snoc`

-- Conversion

pack :: String -> ByteString
{-# FACT pack :: computes packing #-}
pack cs = Bytes.pack (List.map c2w cs)

unpack :: ByteString -> String
unpack s = List.map w2c (Bytes.unpack s)

singleton :: Char -> ByteString
{-# FACT singleton, cons, snoc :: gives "1 *" #-}
singleton c = Bytes.singleton (c2w c)

replicate :: SIZE -> Char -> ByteString
replicate n c = Bytes.replicate n (c2w c)

unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unfoldr next seed = pack (List.unfoldr next seed)

-- The ends

cons :: Char -> ByteString -> ByteString
cons c s = Bytes.cons (c2w c) s

snoc :: ByteString -> Char -> ByteString
snoc s c = Bytes.snoc s (c2w c)

uncons :: ByteString -> Maybe (Char, ByteString)
uncons s = case Bytes.uncons s of
  Nothing -> Nothing
  Just (byte, rest) -> Just (w2c byte, rest)

unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc s = case Bytes.unsnoc s of
  Nothing -> Nothing
  Just (rest, byte) -> Just (rest, w2c byte)

head, last, maximum, minimum :: ByteString -> Char
{-# FACT head, last, maximum, minimum :: fails-unless "#1 /= empty" #-}
head s = w2c (Bytes.head s)
last s = w2c (Bytes.last s)
maximum s = w2c (Bytes.maximum s)
minimum s = w2c (Bytes.minimum s)

-- Transformations and folds

map :: (Char -> Char) -> ByteString -> ByteString
map f s = pack (List.map f (unpack s))

intersperse :: Char -> ByteString -> ByteString
intersperse c s = Bytes.intersperse (c2w c) s

concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap f s = Bytes.concatMap (\byte -> f (w2c byte)) s

foldl, foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl f z s = List.foldl f z (unpack s)
foldl' f z s = List.foldl' f z (unpack s)

foldr, foldr' :: (Char -> a -> a) -> a -> ByteString -> a
foldr f z s = List.foldr f z (unpack s)
foldr' f z s = foldr f z s

foldl1, foldl1', foldr1, foldr1' :: (Char -> Char -> Char) -> ByteString -> Char
{-# FACT foldl1, foldl1', foldr1, foldr1' :: fails-unless "#2 /= empty" #-}
foldl1 f s = w2c (Bytes.foldl1 (onBytes f) s)
foldl1' f s = foldl1 f s
foldr1 f s = w2c (Bytes.foldr1 (onBytes f) s)
foldr1' f s = foldr1 f s

any, all :: (Char -> Bool) -> ByteString -> Bool
any p s = List.any p (unpack s)
all p s = List.all p (unpack s)

scanl, scanr :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl f z s = Bytes.scanl (onBytes f) (c2w z) s
scanr f z s = Bytes.scanr (onBytes f) (c2w z) s

scanl1, scanr1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanl1 f s = Bytes.scanl1 (onBytes f) s
scanr1 f s = Bytes.scanr1 (onBytes f) s

mapAccumL, mapAccumR :: (acc -> Char -> (acc, Char)) -> acc -> ByteString -> (acc, ByteString)
mapAccumL f z s = case List.mapAccumL f z (unpack s) of (final, cs) -> (final, pack cs)
mapAccumR f z s = case List.mapAccumR f z (unpack s) of (final, cs) -> (final, pack cs)

-- Parts

takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, filter :: (Char -> Bool) -> ByteString -> ByteString
takeWhile p s = Bytes.takeWhile (p . w2c) s
dropWhile p s = Bytes.dropWhile (p . w2c) s
takeWhileEnd p s = Bytes.takeWhileEnd (p . w2c) s
dropWhileEnd p s = Bytes.dropWhileEnd (p . w2c) s
filter p s = Bytes.filter (p . w2c) s

span, break, spanEnd, breakEnd, partition :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
span p s = Bytes.span (p . w2c) s
break p s = Bytes.break (p . w2c) s
spanEnd p s = Bytes.spanEnd (p . w2c) s
breakEnd p s = Bytes.breakEnd (p . w2c) s
partition p s = Bytes.partition (p . w2c) s

split :: Char -> ByteString -> [ByteString]
split c s = Bytes.split (c2w c) s

splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith p s = Bytes.splitWith (p . w2c) s

groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy related s = Bytes.groupBy (\x y -> related (w2c x) (w2c y)) s

lines, words :: ByteString -> [ByteString]
lines s = List.map pack (List.lines (unpack s))
words s = List.filter (\piece -> not (Bytes.null piece)) (splitWith isSpaceChar8 s)

unlines, unwords :: [ByteString] -> ByteString
unlines parts = Bytes.concat (List.map (\line -> snoc line '\n') parts)
unwords parts = Bytes.intercalate (singleton ' ') parts

-- Searching

find :: (Char -> Bool) -> ByteString -> Maybe Char
find p s = List.find p (unpack s)

elem, notElem :: Char -> ByteString -> Bool
elem c s = Bytes.elem (c2w c) s
notElem c s = Bytes.notElem (c2w c) s

count :: Char -> ByteString -> SIZE
count c s = Bytes.count (c2w c) s

index :: ByteString -> SIZE -> Char
index s i = w2c (Bytes.index s i)

indexMaybe, (!?) :: ByteString -> SIZE -> Maybe Char
indexMaybe s i = fmap w2c (Bytes.indexMaybe s i)
s !? i = indexMaybe s i

findIndex, findIndexEnd :: (Char -> Bool) -> ByteString -> Maybe SIZE
findIndex p s = Bytes.findIndex (p . w2c) s
findIndexEnd p s = Bytes.findIndexEnd (p . w2c) s

findIndices :: (Char -> Bool) -> ByteString -> [SIZE]
findIndices p s = Bytes.findIndices (p . w2c) s

elemIndex, elemIndexEnd :: Char -> ByteString -> Maybe SIZE
elemIndex c s = Bytes.elemIndex (c2w c) s
elemIndexEnd c s = Bytes.elemIndexEnd (c2w c) s

elemIndices :: Char -> ByteString -> [SIZE]
elemIndices c s = Bytes.elemIndices (c2w c) s

-- Zipping

zip :: ByteString -> ByteString -> [(Char, Char)]
zip s t = List.zip (unpack s) (unpack t)

zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
zipWith f s t = List.zipWith f (unpack s) (unpack t)

packZipWith :: (Char -> Char -> Char) -> ByteString -> ByteString -> ByteString
packZipWith f s t = pack (zipWith f s t)

unzip :: [(Char, Char)] -> (ByteString, ByteString)
unzip pairs = case List.unzip pairs of (xs, ys) -> (pack xs, pack ys)

-- Numbers

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger s = fmap (\(n, rest) -> (n, Bytes.pack rest)) (signedNumber (Bytes.unpack s))

-- | A number that does not fit wraps around, as in bytestring 0.10. Newer versions refuse it.
readInt :: ByteString -> Maybe (Int, ByteString)
{-# FACT readInt :: exact-if "false" #-}
readInt s = fmap (\(n, rest) -> (fromIntegral (fromInteger n :: Int64), rest)) (readInteger s)

readNatural :: ByteString -> Maybe (Natural, ByteString)
{-# FACT readNatural, readWord :: total #-}
readNatural s = if Bytes.isPrefixOf (singleton '-') s then Nothing else exactly (readInteger s)

readWord :: ByteString -> Maybe (Word, ByteString)
readWord s = fmap (\(n, rest) -> (fromIntegral n, rest)) (readWord64 s)

readInt8 :: ByteString -> Maybe (Int8, ByteString)
readInt8 s = exactly (readInteger s)

readInt16 :: ByteString -> Maybe (Int16, ByteString)
readInt16 s = exactly (readInteger s)

readInt32 :: ByteString -> Maybe (Int32, ByteString)
readInt32 s = exactly (readInteger s)

readInt64 :: ByteString -> Maybe (Int64, ByteString)
readInt64 s = exactly (readInteger s)

readWord8 :: ByteString -> Maybe (Word8, ByteString)
readWord8 s = exactly (readNatural s)

readWord16 :: ByteString -> Maybe (Word16, ByteString)
readWord16 s = exactly (readNatural s)

readWord32 :: ByteString -> Maybe (Word32, ByteString)
readWord32 s = exactly (readNatural s)

readWord64 :: ByteString -> Maybe (Word64, ByteString)
readWord64 s = exactly (readNatural s)

{-# FACT indexMaybe, (!?), findIndexEnd, packZipWith, readNatural, readWord :: recent #-}
{-# FACT readInt8, readInt16, readInt32, readInt64, readWord8, readWord16, readWord32, readWord64 :: recent #-}

-- Left out

putStrLn :: ByteString -> IO ()
hPutStrLn :: Handle -> ByteString -> IO ()
