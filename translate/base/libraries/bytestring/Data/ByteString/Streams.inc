-- What strict and lazy byte strings share, beyond Basics.inc.

copy :: ByteString -> ByteString
copy s = s

intersperse :: Word8 -> ByteString -> ByteString
intersperse byte s = OfBytes (List.intersperse byte (unpack s))

transpose :: [ByteString] -> [ByteString]
transpose rows = List.map OfBytes (List.transpose (List.map unpack rows))

concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap f s = OfBytes (List.concatMap (\byte -> unpack (f byte)) (unpack s))

maximum, minimum :: ByteString -> Word8
{-# FACT maximum, minimum :: fails-unless "#1 /= empty" #-}
maximum s = List.maximum (unpack s)
minimum s = List.minimum (unpack s)

scanl, scanr :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl f z s = OfBytes (List.scanl f z (unpack s))
scanr f z s = OfBytes (List.scanr f z (unpack s))

scanl1, scanr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
scanl1 f s = OfBytes (List.scanl1 f (unpack s))
scanr1 f s = OfBytes (List.scanr1 f (unpack s))

mapAccumL, mapAccumR :: (acc -> Word8 -> (acc, Word8)) -> acc -> ByteString -> (acc, ByteString)
mapAccumL f z s = case List.mapAccumL f z (unpack s) of (final, bytes) -> (final, OfBytes bytes)
mapAccumR f z s = case List.mapAccumR f z (unpack s) of (final, bytes) -> (final, OfBytes bytes)

group :: ByteString -> [ByteString]
group s = groupBy (==) s

groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy related s = List.map OfBytes (List.groupBy related (unpack s))

inits, tails :: ByteString -> [ByteString]
inits s = List.map OfBytes (List.inits (unpack s))
tails s = List.map OfBytes (List.tails (unpack s))

initsNE, tailsNE :: ByteString -> NonEmpty ByteString
initsNE s = empty :| List.drop 1 (inits s)
tailsNE s = s :| List.drop 1 (tails s)

notElem :: Word8 -> ByteString -> Bool
notElem byte s = not (elem byte s)

findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe SIZE
findIndexEnd p s = listToMaybe (List.reverse (findIndices p s))

elemIndexEnd :: Word8 -> ByteString -> Maybe SIZE
elemIndexEnd byte s = findIndexEnd (\other -> other == byte) s

zip :: ByteString -> ByteString -> [(Word8, Word8)]
zip s t = List.zip (unpack s) (unpack t)

zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
zipWith f s t = List.zipWith f (unpack s) (unpack t)

packZipWith :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString -> ByteString
packZipWith f s t = OfBytes (zipWith f s t)

unzip :: [(Word8, Word8)] -> (ByteString, ByteString)
unzip pairs = case List.unzip pairs of (xs, ys) -> (OfBytes xs, OfBytes ys)

{-# FACT initsNE, tailsNE, packZipWith :: recent #-}

-- Input and output, which are left out

readFile :: FilePath -> IO ByteString
writeFile, appendFile :: FilePath -> ByteString -> IO ()
getContents :: IO ByteString
putStr, putStrLn :: ByteString -> IO ()
interact :: (ByteString -> ByteString) -> IO ()
hGetContents :: Handle -> IO ByteString
hGet, hGetNonBlocking :: Handle -> Int -> IO ByteString
hPut, hPutStr :: Handle -> ByteString -> IO ()
hPutNonBlocking :: Handle -> ByteString -> IO ByteString
