-- The checks of strict and lazy texts. The module that includes this imports either as T, and defines
-- `text` and `sizes`.

texts, full, parts :: [T.Text]
texts = map text strings
full = filter (not . T.null) texts
parts = map text needles

greeting :: T.Text -> Int
greeting "" = 0
greeting "\65536\n" = 1
greeting (T.stripPrefix "aa" -> Just rest) = T.foldr (\_ n -> n + 1) 2 rest
greeting _ = -1

shared :: [Check]
shared =
  [ check "pack" (T.pack wild, T.unpack (T.pack wild), map T.singleton (take 9 wild), T.empty, Just (text "\"\1234\&5"))
  , check "literals" ("a\55296\955" :: T.Text, map greeting texts)
  , check "read" (map reads [show wild, " (\"a\") b", "['a']", "a"] :: [[(T.Text, String)]], read (show texts) == texts)
  , check "order" $ both texts texts $ \s t -> (fromEnum (compare s t), fromEnum (s == t), fromEnum (s < t))
  , check "monoid" (mconcat texts, stimes (2 :: Int) (text "ab"), maximum texts <> mempty, rnf texts)
  , check "ends" $ each texts $ \t -> (T.cons '\55296' t, T.snoc t '\57343', T.append t "x", T.uncons t, T.unsnoc t)
  , check "full" $ each full $ \t -> (T.head t, T.last t, T.tail t, T.init t, T.maximum t, T.minimum t, T.index t (T.length t - 1))
  , check "transformations" $ each texts $ \t ->
      (T.map (blend 'a') t, T.intersperse '\55296' t, T.reverse t, T.concatMap (\c -> T.pack [c, '.']) t)
  , check "lists" (T.concat texts, T.intercalate "--" texts, T.transpose texts, T.unlines texts, T.unwords texts)
  , check "folds" $ each texts $ \t ->
      (T.foldl (flip (:)) "" t, T.foldl' (flip (:)) "" t, T.foldr (:) "" t, T.any early t, T.all early t)
  , check "folds of one" $ each full $ \t -> (T.foldl1 blend t, T.foldl1' blend t, T.foldr1 blend t)
  , check "scanl" $ each texts $ \t -> (T.scanl blend 'z' t, T.scanl1 blend t)
  , check "scanr" $ each texts $ \t -> (T.scanr blend 'z' t, T.scanr1 blend t)
  , check "mapAccum" $ each texts $ \t -> (T.mapAccumL tally 1 t, T.mapAccumR tally 1 t)
  , check "unfolds" (T.unfoldr countdown 5, each sizes $ \n -> T.unfoldrN n countdown 5)
  , check "sizes" $ both sizes texts $ \n t -> (T.take n t, T.drop n t, T.takeEnd n t, T.dropEnd n t, T.splitAt n t)
  , check "counts" $ both sizes texts $ \n t -> (T.compareLength t n, T.chunksOf n t)
  , check "padding" $ both sizes parts $ \n t ->
      (T.justifyLeft n '.' t, T.justifyRight n '.' t, T.center n '.' t, T.replicate n t)
  , check "padding with a surrogate" (T.justifyLeft 2 '\55296' "a", T.justifyRight 2 '\55296' "a", T.center 3 '\55296' "a")
  , check "while" $ each texts $ \t ->
      (T.takeWhile early t, T.dropWhile early t, T.takeWhileEnd early t, T.dropWhileEnd early t, T.dropAround early t)
  , check "tests" $ each texts $ \t ->
      (T.span early t, T.break early t, T.split early t, T.filter early t, T.partition early t, T.find early t)
  , check "elem" $ each texts $ \t -> (T.elem ',' t, T.elem '\55296' t)
  , check "space" $ each (text wild : texts) $ \t -> (T.strip t, T.stripStart t, T.stripEnd t, T.words t, T.lines t)
  , check "groups" $ each texts $ \t -> (T.group t, T.groupBy (<) t, T.inits t, T.tails t)
  , check "affixes" $ both ("" : parts) texts $ \s t ->
      (map fromEnum [T.isPrefixOf s t, T.isSuffixOf s t, T.isInfixOf s t], T.stripPrefix s t, T.stripSuffix s t)
  , check "commonPrefixes" $ both parts texts T.commonPrefixes
  , check "needles" $ both parts texts $ \s t -> (T.splitOn s t, T.replace s "<a>" t, T.count s t)
  , check "breakOn" $ both parts texts $ \s t -> (T.breakOn s t, T.breakOnEnd s t, T.breakOnAll s t)
  , check "zips" $ each texts $ \t -> (T.zip t "xyz", T.zipWith blend t "xyz")
  , check "case" $ each cased $ \t -> (T.toUpper t, T.toLower t, T.toCaseFold t, T.toTitle t)
  , check "decimal" $ each numerals $ \s -> brief (R.decimal (text s) :: Either String (Word8, T.Text))
  , check "hexadecimal" $ each numerals $ \s -> R.signed R.hexadecimal (text s) :: Either String (Int, T.Text)
  , check "rational" $ each numerals $ \s -> brief (R.rational (text s) :: Either String (Rational, T.Text))
  ]
  where
    brief :: Either String a -> Either Int a
    brief = either (Left . checksum) Right

cased :: [T.Text]
cased = map text
  [ wild, "it's a1b 1b\tA-B", "\223a \64257x a\223 A\304 \305", "\453\453 \454a \8064 \8072a \329"
  , "\931\931 \962 \181\383 \5112\43888", "\768b \20013a 1\9398 \9424 \837" ]
