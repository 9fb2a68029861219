-- The checks of the functions that take or give single bytes or characters. The module that includes this
-- imports them as B, and defines `samples`, `sizes`, `element` and `code`.

full :: [B.ByteString]
full = filter (not . B.null) samples

-- | It shows the order of its arguments. A character that it gives does not fit in a byte.
blend :: Element -> Element -> Element
blend x y = element (256 + (2 * code x + code y) `mod` 253)

tally :: Int -> Element -> (Int, Element)
tally n x = (mix n (code x), blend x (element (n `mod` 100)))

countdown :: Int -> Maybe (Element, Int)
countdown n = if n <= 0 then Nothing else Just (element (253 + n), n - 1)

early :: Element -> Bool
early x = code x <= 97

-- | Its low eight bits are those of a comma.
comma :: Element
comma = element 300

elements :: [Check]
elements =
  [ check "pack" (B.pack (map element codePoints), map B.unpack samples, B.singleton comma)
  , check "building" (B.unfoldr countdown 5, each sizes $ \n -> B.replicate n comma)
  , check "ends" $ each samples $ \s -> (B.cons comma s, B.snoc s comma, B.uncons s, B.unsnoc s)
  , check "full" $ each full $ \s -> (B.head s, B.last s, B.maximum s, B.minimum s, B.index s (B.length s - 1))
  , check "maps" $ each samples $ \s ->
      (B.map (blend comma) s, B.intersperse comma s, B.concatMap (\x -> B.pack [x, comma]) s, B.scanl blend comma s)
  , check "folds" $ each samples $ \s ->
      (B.foldl (flip (:)) [] s, B.foldl' (flip (:)) [] s, B.foldr (:) [] s, B.any early s, B.all early s)
  , check "folds of one" $ each full $ \s -> (B.foldl1 blend s, B.foldl1' blend s, B.foldr1 blend s)
  , check "mapAccum" $ each samples $ \s -> (B.mapAccumL tally 1 s, B.mapAccumR tally 1 s)
  , check "tests" $ each samples $ \s ->
      (B.takeWhile early s, B.dropWhile early s, B.span early s, B.break early s, B.filter early s, B.partition early s)
  , check "pieces" $ each samples $ \s -> (B.split comma s, B.splitWith early s, B.groupBy (<) s)
  , check "finding" $ each samples $ \s -> (B.find early s, B.findIndex early s, B.findIndices early s)
  , check "members" $ each samples $ \s ->
      (B.elem comma s, B.notElem comma s, B.count comma s, B.elemIndex comma s, B.elemIndices comma s)
  , check "zips" $ each samples $ \s -> (B.zip s "xyz", B.zipWith blend s "xyz")
#ifdef STRICT
  , check "unfoldrN" $ each (5 : sizes) $ \n -> B.unfoldrN n countdown 5
  , check "scans" $ each samples $ \s -> (B.scanl1 blend s, B.scanr blend comma s, B.scanr1 blend s)
  , check "strict folds" $ each full $ \s -> (B.foldr' (:) [] s, B.foldr1' blend s, B.unzip (B.zip s "xyz"))
  , check "from the end" $ each samples $ \s ->
      (B.takeWhileEnd early s, B.dropWhileEnd early s, B.spanEnd early s, B.breakEnd early s, B.elemIndexEnd comma s)
#else
  , check "cons'" $ each samples $ B.cons' comma
#endif
  ]

#ifdef CHARACTERS
type Element = Char

element :: Int -> Char
element = toEnum

code :: Char -> Int
code = fromEnum

others :: [Check]
others =
  [ check "lines" (map B.lines samples, map B.words samples, B.unlines samples, B.unwords samples)
  , check "numbers" $ each numerals $ \s -> (B.readInt (B.pack s), B.readInteger (B.pack s))
  ]
  where
    numerals = ["", "-", "+1x", "--1", " 1", "-007.5", "\185"] ++ map show wide
#else
type Element = Word8

element :: Int -> Word8
element = fromIntegral

code :: Word8 -> Int
code = fromIntegral

parts :: [B.ByteString]
parts = ["", "a", "aa", ",", "b,", "\255"]

kind :: B.ByteString -> Int
kind "" = 0
kind "\511\128" = 1
kind _ = 2

others :: [Check]
others =
  [ check "literals" ("a\300\"\200\&1" :: B.ByteString, map kind samples, Just B.empty, rnf samples)
  , check "read" (map reads ["\"\\300\"", " (\"a\") b", "[97]"] :: [[(B.ByteString, String)]], read (show samples) == samples)
  , check "order" $ both samples samples $ \s t -> (fromEnum (compare s t), fromEnum (s == t), fromEnum (s < t))
  , check "lists" (mconcat samples <> mempty, B.concat samples, B.intercalate "--" samples, B.transpose samples)
  , check "wholes" $ each samples $ \s -> (B.append s "x", B.reverse s, B.copy s, B.group s, B.inits s, B.tails s)
  , check "tails" $ each full $ \s -> (B.tail s, B.init s, B.unzip (B.zip s "xyz"))
  , check "last index" $ each samples $ \s -> (B.findIndexEnd early s, B.elemIndexEnd comma s)
  , check "sizes" $ both sizes samples $ \n s -> (B.take n s, B.drop n s, B.splitAt n s)
  , check "affixes" $ both parts samples $ \s t ->
      (fromEnum (B.isPrefixOf s t), fromEnum (B.isSuffixOf s t), B.stripPrefix s t, B.stripSuffix s t)
  ]
#endif
