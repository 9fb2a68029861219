-- | Splitting lists. The common functions recurse on the list themselves, so that a proof about one meets no
-- Splitter. Where a delimiter is several elements long, what is left of it counts the elements to pass over.
module Data.List.Split.Internals
  ( splitOn, splitOneOf, splitWhen, endBy, endByOneOf, wordsBy, linesBy
  , chunksOf, splitPlaces, splitPlacesBlanks, chop, divvy
  , sepBy, sepByOneOf, unintercalate, splitEvery, chunk, build
  , Splitter (..), Delimiter (..), DelimPolicy (..), CondensePolicy (..), EndPolicy (..), Chunk (..), SplitList
  , defaultSplitter, split, oneOf, onSublist, whenElt
  , dropDelims, keepDelimsL, keepDelimsR, condense, dropInitBlank, dropFinalBlank, dropInnerBlanks, dropBlanks
  , mapSplitter, startsWith, startsWithOneOf, endsWith, endsWithOneOf
  , fromElem, isDelim, isText, matchDelim, breakDelim, splitInternal, postProcess
  , doDrop, doCondense, insertBlanks, insertBlanks', doMerge, mergeLeft, mergeRight, dropInitial, dropFinal
  ) where

import Data.List (isPrefixOf, unfoldr)
import HsToCoq.Positions (chunks)
import HsToCoq.Primitives (unspecified)

-- At delimiters

splitOn, sepBy, unintercalate, endBy :: Eq a => [a] -> [a] -> [[a]]
splitOn [] xs = [] : map (\x -> [x]) xs
splitOn (first : others) xs = splitPast first others [] xs
sepBy = splitOn
unintercalate = splitOn
endBy ending xs = withoutFinalBlank (splitOn ending xs)

-- | Passes over as many elements as the third argument has, and splits the rest on @first : others@.
splitPast :: Eq a => a -> [a] -> [a] -> [a] -> [[a]]
splitPast _ _ _ [] = [[]]
splitPast first others (_ : pending) (_ : xs) = splitPast first others pending xs
splitPast first others [] (x : xs) =
  if first == x && others `isPrefixOf` xs
    then [] : splitPast first others others xs
    else extendFirst x (splitPast first others [] xs)

splitWhen, wordsBy, linesBy :: (a -> Bool) -> [a] -> [[a]]
splitWhen _ [] = [[]]
splitWhen p (x : xs) = if p x then [] : splitWhen p xs else extendFirst x (splitWhen p xs)
wordsBy p xs = filter (\piece -> not (null piece)) (splitWhen p xs)
linesBy p xs = withoutFinalBlank (splitWhen p xs)

splitOneOf, sepByOneOf, endByOneOf :: Eq a => [a] -> [a] -> [[a]]
splitOneOf marks = splitWhen (\x -> x `elem` marks)
sepByOneOf = splitOneOf
endByOneOf marks = linesBy (\x -> x `elem` marks)

extendFirst :: a -> [[a]] -> [[a]]
extendFirst x [] = [[x]]
extendFirst x (piece : pieces) = (x : piece) : pieces

withoutFinalBlank :: [[a]] -> [[a]]
withoutFinalBlank [] = []
withoutFinalBlank [[]] = []
withoutFinalBlank (piece : pieces) = piece : withoutFinalBlank pieces

-- By length

-- | In Haskell, a size below 1 gives an infinite list.
chunksOf, splitEvery, chunk :: Int -> [e] -> [[e]]
{-# FACT chunksOf, splitEvery, chunk :: fails-unless "#1 > 0" #-}
chunksOf size = windows size size
splitEvery = chunksOf
chunk = chunksOf

divvy :: Int -> Int -> [a] -> [[a]]
{-# FACT divvy :: fails-unless "#2 > 0" #-}
divvy size step xs = filter (\piece -> length piece == size) (windows size step xs)

windows :: Int -> Int -> [a] -> [[a]]
windows size step xs = if step > 0 || null xs then chunks size step xs else unspecified []

splitPlaces, splitPlacesBlanks :: Integral a => [a] -> [e] -> [[e]]
splitPlaces (size : sizes) xs@(_ : _) = take (fromIntegral size) xs : splitPlaces sizes (drop (fromIntegral size) xs)
splitPlaces _ _ = []
splitPlacesBlanks [] _ = []
splitPlacesBlanks (size : sizes) xs = take (fromIntegral size) xs : splitPlacesBlanks sizes (drop (fromIntegral size) xs)

chop :: ([a] -> (b, [a])) -> [a] -> [b]
chop bite = unfoldr (\xs -> if null xs then Nothing else Just (bite xs))

build :: ((a -> [a] -> [a]) -> [a] -> [a]) -> [a]
build make = make (:) []

-- Splitters

data Splitter a = Splitter
  { delimiter :: Delimiter a
  , delimPolicy :: DelimPolicy
  , condensePolicy :: CondensePolicy
  , initBlankPolicy :: EndPolicy
  , finalBlankPolicy :: EndPolicy
  }

-- | A test for each element of a delimiter.
newtype Delimiter a = Delimiter [a -> Bool]

data DelimPolicy = Drop | Keep | KeepLeft | KeepRight
  deriving (Eq, Show)

data CondensePolicy = Condense | DropBlankFields | KeepBlankFields
  deriving (Eq, Show)

data EndPolicy = DropBlank | KeepBlank
  deriving (Eq, Show)

defaultSplitter :: Splitter a
defaultSplitter = whenElt (\_ -> False)

splitterAt :: [a -> Bool] -> Splitter a
splitterAt tests = Splitter (Delimiter tests) Keep KeepBlankFields KeepBlank KeepBlank

whenElt :: (a -> Bool) -> Splitter a
whenElt p = splitterAt [p]

oneOf, onSublist, startsWith, startsWithOneOf, endsWith, endsWithOneOf :: Eq a => [a] -> Splitter a
oneOf marks = whenElt (\x -> x `elem` marks)
onSublist marks = splitterAt (map (==) marks)
startsWith marks = dropInitBlank (keepDelimsL (onSublist marks))
startsWithOneOf marks = dropInitBlank (keepDelimsL (oneOf marks))
endsWith marks = dropFinalBlank (keepDelimsR (onSublist marks))
endsWithOneOf marks = dropFinalBlank (keepDelimsR (oneOf marks))

dropDelims, keepDelimsL, keepDelimsR, condense :: Splitter a -> Splitter a
dropDelims splitter = splitter {delimPolicy = Drop}
keepDelimsL splitter = splitter {delimPolicy = KeepLeft}
keepDelimsR splitter = splitter {delimPolicy = KeepRight}
condense splitter = splitter {condensePolicy = Condense}

dropInitBlank, dropFinalBlank, dropInnerBlanks, dropBlanks :: Splitter a -> Splitter a
dropInitBlank splitter = splitter {initBlankPolicy = DropBlank}
dropFinalBlank splitter = splitter {finalBlankPolicy = DropBlank}
dropInnerBlanks splitter = splitter {condensePolicy = DropBlankFields}
dropBlanks splitter = condense (dropInitBlank (dropFinalBlank splitter))

mapSplitter :: (b -> a) -> Splitter a -> Splitter b
{-# FACT mapSplitter :: recent #-}
mapSplitter f (Splitter (Delimiter tests) delims inner initial final) =
  Splitter (Delimiter (map (. f) tests)) delims inner initial final

-- Running a splitter

data Chunk a = Delim [a] | Text [a]
  deriving (Eq, Show)

type SplitList a = [Chunk a]

fromElem :: Chunk a -> [a]
fromElem (Delim xs) = xs
fromElem (Text xs) = xs

isDelim, isText :: Chunk a -> Bool
isDelim (Delim _) = True
isDelim (Text _) = False
isText piece = not (isDelim piece)

split :: Splitter a -> [a] -> [[a]]
split splitter xs = map fromElem (postProcess splitter (splitInternal (delimiter splitter) xs))

-- | The delimiter at the start of a list, and what follows it.
matchDelim :: Delimiter a -> [a] -> Maybe ([a], [a])
matchDelim (Delimiter tests) xs = if passes tests xs then Just (splitAt (length tests) xs) else Nothing

passes :: [a -> Bool] -> [a] -> Bool
passes [] _ = True
passes (_ : _) [] = False
passes (test : tests) (x : xs) = test x && passes tests xs

-- | What comes before the first delimiter, then the delimiter and what follows it.
breakDelim :: Delimiter a -> [a] -> ([a], Maybe ([a], [a]))
breakDelim tests list = case (matchDelim tests list, list) of
  (Nothing, x : xs) -> case breakDelim tests xs of (before, found) -> (x : before, found)
  (found, _) -> ([], found)

splitInternal :: Delimiter a -> [a] -> SplitList a
splitInternal (Delimiter []) list = concatMap (\x -> [Delim [], Text [x]]) list
splitInternal (Delimiter tests@(_ : others)) list = go [] list
  where
    go _ [] = []
    go (_ : pending) (_ : xs) = go pending xs
    go [] (x : xs)
      | passes tests (x : xs) = Delim (x : take (length others) xs) : go others xs
      | otherwise = case go [] xs of
          Text text : later -> Text (x : text) : later
          later -> Text [x] : later

postProcess :: Splitter a -> SplitList a -> SplitList a
postProcess (Splitter _ delims inner initial final) pieces =
  dropFinal final (dropInitial initial (doMerge delims (doDrop delims (insertBlanks inner (doCondense inner pieces)))))

doDrop, doMerge :: DelimPolicy -> SplitList a -> SplitList a
doDrop Drop pieces = filter isText pieces
doDrop _ pieces = pieces
doMerge KeepLeft pieces = mergeLeft pieces
doMerge KeepRight pieces = mergeRight pieces
doMerge _ pieces = pieces

doCondense, insertBlanks, insertBlanks' :: CondensePolicy -> SplitList a -> SplitList a
doCondense Condense pieces = foldr add [] pieces
  where
    add (Delim xs) (Delim ys : later) = Delim (xs ++ ys) : later
    add piece later = piece : later
doCondense _ pieces = pieces

insertBlanks inner pieces = case pieces of
  Text _ : _ -> insertBlanks' inner pieces
  _ -> Text [] : insertBlanks' inner pieces

insertBlanks' _ [] = []
insertBlanks' inner (piece : later) = piece : blank ++ insertBlanks' inner later
  where
    blank = case (piece, later) of
      (Delim _, []) -> [Text []]
      (Delim _, Delim _ : _) | inner /= DropBlankFields -> [Text []]
      _ -> []

-- | Joins each delimiter to the text that follows it, or that precedes it.
mergeLeft, mergeRight :: SplitList a -> SplitList a
mergeLeft [] = []
mergeLeft (Delim xs : Text ys : later) = Text (xs ++ ys) : mergeLeft later
mergeLeft (piece : later) = piece : mergeLeft later
mergeRight [] = []
mergeRight (Text xs : Delim ys : later) = Text (xs ++ ys) : mergeRight later
mergeRight (piece : later) = piece : mergeRight later

dropInitial, dropFinal :: EndPolicy -> SplitList a -> SplitList a
dropInitial DropBlank (Text [] : later) = later
dropInitial _ pieces = pieces
dropFinal _ [] = []
dropFinal DropBlank [Text []] = []
dropFinal final (piece : later) = piece : dropFinal final later
