-- What strict and lazy texts share. The module that includes this defines SIZE, the type of
-- lengths, with TO_INT and TO_SIZE. A character from outside a text goes through `safe`.

import qualified Data.OldList as List
import Data.Text.Internal (safe)
import Data.Text.Internal.Instances.NFData ()
import Data.Text.Internal.Instances.Read ()
import qualified Data.Text.Internal.Lists as Lists
import GHC.Base hiding (empty, foldr, map)
import GHC.Num
import GHC.Real
import qualified GHC.Show as Show
import HsToCoq.Primitives (isWhiteSpace)

infixr 5 `cons`, :<
infixl 5 :>

-- Conversion

pack :: String -> Text
{-# FACT pack :: computes packing #-}
pack cs = OfChars (List.map safe cs)

unpack :: Text -> String
unpack (OfChars cs) = cs

empty :: Text
empty = OfChars []

singleton :: Char -> Text
{-# FACT singleton, cons, snoc :: gives "1 *" #-}
singleton c = OfChars [safe c]

show :: Show.Show a => a -> Text
show x = pack (Show.show x)

-- The ends

cons :: Char -> Text -> Text
cons c t = OfChars (safe c : unpack t)

snoc :: Text -> Char -> Text
snoc t c = OfChars (unpack t ++ [safe c])

append :: Text -> Text -> Text
append s t = OfChars (unpack s ++ unpack t)

uncons :: Text -> Maybe (Char, Text)
uncons t = case unpack t of
  [] -> Nothing
  c : cs -> Just (c, OfChars cs)

unsnoc :: Text -> Maybe (Text, Char)
unsnoc t = case List.unsnoc (unpack t) of
  Nothing -> Nothing
  Just (cs, c) -> Just (OfChars cs, c)

pattern Empty :: Text
pattern Empty = OfChars []

pattern (:<) :: Char -> Text -> Text
pattern c :< t <- OfChars (c : (OfChars -> t)) where
  c :< t = cons c t

pattern (:>) :: Text -> Char -> Text
pattern t :> c <- OfChars (List.unsnoc -> Just (OfChars -> t, c)) where
  t :> c = snoc t c

{-# COMPLETE Empty, (:<) #-}
{-# COMPLETE Empty, (:>) #-}

head, last :: Text -> Char
{-# FACT head, last, tail, init, maximum, minimum :: fails-unless "#1 /= empty" #-}
head t = case unpack t of
  [] -> errorWithoutStackTrace "Data.Text.head: empty input"
  c : _ -> c
last t = List.last (unpack t)

tail, init :: Text -> Text
tail t = OfChars (List.tail (unpack t))
init t = OfChars (List.init (unpack t))

null :: Text -> Bool
{-# FACT null :: computes null #-}
null t = List.null (unpack t)

length :: Text -> SIZE
{-# FACT length :: computes length #-}
length t = TO_SIZE(List.length (unpack t))

compareLength :: Text -> SIZE -> Ordering
compareLength t n = compare (length t) n

-- Transformations

map :: (Char -> Char) -> Text -> Text
map f t = pack (List.map f (unpack t))

intercalate :: Text -> [Text] -> Text
intercalate separator ts = OfChars (List.intercalate (unpack separator) (List.map unpack ts))

intersperse :: Char -> Text -> Text
intersperse c t = OfChars (List.intersperse (safe c) (unpack t))

transpose :: [Text] -> [Text]
transpose ts = List.map OfChars (List.transpose (List.map unpack ts))

reverse :: Text -> Text
reverse t = OfChars (List.reverse (unpack t))

justifyLeft, justifyRight, center :: SIZE -> Char -> Text -> Text
justifyLeft width c t = OfChars (unpack t ++ List.replicate (TO_INT(width) - List.length (unpack t)) (safe c))
justifyRight width c t = OfChars (List.replicate (TO_INT(width) - List.length (unpack t)) (safe c) ++ unpack t)
center width c t = OfChars (List.replicate (room - right) (safe c) ++ unpack t ++ List.replicate right (safe c))
  where
    room = TO_INT(width) - List.length (unpack t)
    right = room `div` 2

-- Folds

foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl f z t = List.foldl f z (unpack t)
foldl' f z t = List.foldl' f z (unpack t)

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr f z t = List.foldr f z (unpack t)

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char
{-# FACT foldl1, foldl1', foldr1 :: fails-unless "#2 /= empty" #-}
foldl1 f t = List.foldl1 f (unpack t)
foldl1' f t = List.foldl1' f (unpack t)
foldr1 f t = List.foldr1 f (unpack t)

foldlM' :: Monad m => (a -> Char -> m a) -> a -> Text -> m a
foldlM' f z t = List.foldr (\c continue acc -> f acc c >>= continue) pure (unpack t) z

concat :: [Text] -> Text
concat ts = OfChars (List.concatMap unpack ts)

concatMap :: (Char -> Text) -> Text -> Text
concatMap f t = OfChars (List.concatMap (\c -> unpack (f c)) (unpack t))

any, all :: (Char -> Bool) -> Text -> Bool
any p t = List.any p (unpack t)
all p t = List.all p (unpack t)

maximum, minimum :: Text -> Char
maximum t = List.maximum (unpack t)
minimum t = List.minimum (unpack t)

isAscii :: Text -> Bool
isAscii t = all (\c -> c < '\128') t

-- Building

scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl f z t = OfChars (List.scanl (\x y -> safe (f x y)) (safe z) (unpack t))
scanr f z t = OfChars (List.scanr (\x y -> safe (f x y)) (safe z) (unpack t))

scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 f t = OfChars (List.scanl1 (\x y -> safe (f x y)) (unpack t))
scanr1 f t = OfChars (List.scanr1 (\x y -> safe (f x y)) (unpack t))

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL f z t = case List.mapAccumL f z (unpack t) of (final, cs) -> (final, pack cs)
mapAccumR f z t = case List.mapAccumR f z (unpack t) of (final, cs) -> (final, pack cs)

replicate :: SIZE -> Text -> Text
replicate n t = OfChars (List.concat (List.replicate (TO_INT(n)) (unpack t)))

unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldr next seed = pack (List.unfoldr next seed)

unfoldrN :: SIZE -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN limit next seed = pack (Lists.unfoldrN (TO_INT(limit)) next seed)

-- Parts

take, drop, takeEnd, dropEnd :: SIZE -> Text -> Text
take n t = OfChars (List.take (TO_INT(n)) (unpack t))
drop n t = OfChars (List.drop (TO_INT(n)) (unpack t))
takeEnd n t = OfChars (List.drop (List.length (unpack t) - TO_INT(n)) (unpack t))
dropEnd n t = OfChars (List.take (List.length (unpack t) - TO_INT(n)) (unpack t))

takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, dropAround :: (Char -> Bool) -> Text -> Text
takeWhile p t = OfChars (List.takeWhile p (unpack t))
dropWhile p t = OfChars (List.dropWhile p (unpack t))
takeWhileEnd p t = reverse (takeWhile p (reverse t))
dropWhileEnd p t = reverse (dropWhile p (reverse t))
dropAround p t = dropWhileEnd p (dropWhile p t)

strip, stripStart, stripEnd :: Text -> Text
strip t = dropAround isWhiteSpace t
stripStart t = dropWhile isWhiteSpace t
stripEnd t = dropWhileEnd isWhiteSpace t

splitAt :: SIZE -> Text -> (Text, Text)
splitAt n t = (take n t, drop n t)

span, break :: (Char -> Bool) -> Text -> (Text, Text)
span p t = (takeWhile p t, dropWhile p t)
break p t = span (\c -> not (p c)) t

spanM, spanEndM :: Monad m => (Char -> m Bool) -> Text -> m (Text, Text)
spanM p t = go [] (unpack t)
  where
    go passed [] = pure (OfChars (List.reverse passed), empty)
    go passed (c : cs) = p c >>= \holds ->
      if holds then go (c : passed) cs else pure (OfChars (List.reverse passed), OfChars (c : cs))
spanEndM p t = spanM p (reverse t) >>= \(end, start) -> pure (reverse start, reverse end)

group :: Text -> [Text]
group t = groupBy (==) t

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy related t = List.map OfChars (List.groupBy related (unpack t))

inits, tails :: Text -> [Text]
inits t = List.map OfChars (List.inits (unpack t))
tails t = List.map OfChars (List.tails (unpack t))

initsNE, tailsNE :: Text -> NonEmpty Text
initsNE t = empty :| List.drop 1 (inits t)
tailsNE t = t :| List.drop 1 (tails t)

split :: (Char -> Bool) -> Text -> [Text]
split p t = List.map OfChars (Lists.split p (unpack t))

chunksOf :: SIZE -> Text -> [Text]
chunksOf size t = if size <= 0 then [] else List.map OfChars (Lists.chunksOf (TO_INT(size)) (unpack t))

lines, words :: Text -> [Text]
lines t = List.map OfChars (List.lines (unpack t))
words t = List.map OfChars (List.words (unpack t))

unlines, unwords :: [Text] -> Text
unlines ts = OfChars (List.unlines (List.map unpack ts))
unwords ts = OfChars (List.unwords (List.map unpack ts))

-- One text in another

isPrefixOf, isSuffixOf, isInfixOf :: Text -> Text -> Bool
isPrefixOf s t = List.isPrefixOf (unpack s) (unpack t)
isSuffixOf s t = isPrefixOf (reverse s) (reverse t)
isInfixOf s t = List.isInfixOf (unpack s) (unpack t)

stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
stripPrefix s t = case List.stripPrefix (unpack s) (unpack t) of
  Nothing -> Nothing
  Just cs -> Just (OfChars cs)
stripSuffix s t = case stripPrefix (reverse s) (reverse t) of
  Nothing -> Nothing
  Just rest -> Just (reverse rest)

commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes s t
#ifdef LAZY
  | null s || null t = Nothing
#else
  | null common = Nothing
#endif
  | otherwise = Just (common, drop (length common) s, drop (length common) t)
  where
    common = OfChars (Lists.commonPrefix (unpack s) (unpack t))

{-# FACT splitOn, replace, count, breakOn, breakOnEnd, breakOnAll :: fails-unless "#1 /= empty" #-}

splitOn :: Text -> Text -> [Text]
splitOn needle t
  | null needle = errorWithoutStackTrace "Data.Text.splitOn: empty input"
  | otherwise = List.map OfChars (Lists.splitOn (unpack needle) (unpack t))

replace :: Text -> Text -> Text -> Text
replace needle replacement t = intercalate replacement (splitOn needle t)

count :: Text -> Text -> SIZE
count needle t = TO_SIZE(List.length (splitOn needle t) - 1)

breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOn needle t
  | null needle = errorWithoutStackTrace "Data.Text.breakOn: empty input"
  | otherwise = splitAt (length (OfChars (Lists.before (unpack needle) (unpack t)))) t
breakOnEnd needle t = case breakOn (reverse needle) (reverse t) of (end, start) -> (reverse start, reverse end)

breakOnAll :: Text -> Text -> [(Text, Text)]
breakOnAll needle t
  | null needle = errorWithoutStackTrace "Data.Text.breakOnAll: empty input"
  | otherwise = List.map (\i -> splitAt (TO_SIZE(i)) t) (Lists.offsets (unpack needle) (unpack t))

-- Searching

filter :: (Char -> Bool) -> Text -> Text
filter p t = OfChars (List.filter p (unpack t))

partition :: (Char -> Bool) -> Text -> (Text, Text)
partition p t = (filter p t, filter (\c -> not (p c)) t)

find :: (Char -> Bool) -> Text -> Maybe Char
find p t = List.find p (unpack t)

elem :: Char -> Text -> Bool
elem c t = List.elem c (unpack t)

index :: Text -> SIZE -> Char
index t i = unpack t List.!! TO_INT(i)

zip :: Text -> Text -> [(Char, Char)]
zip s t = List.zip (unpack s) (unpack t)

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f s t = pack (List.zipWith f (unpack s) (unpack t))

{-# FACT show, Empty, (:<), (:>), foldlM', isAscii, spanM, spanEndM, initsNE, tailsNE :: recent #-}
