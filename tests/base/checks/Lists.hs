module Lists (checks) where

import Check
import Data.List

checks :: [Check]
checks = ends ++ folds ++ parts ++ sets ++ zips ++ texts

ends, folds, parts, sets, zips, texts :: [Check]
ends =
  [ check "ends" $ each filled $ \xs -> (head xs, last xs, tail xs, init xs)
  , check "size" $ each lists $ \xs -> (uncons xs, null xs, length xs, genericLength xs :: Integer)
  , check "index" [(xs !! n, genericIndex xs n) | xs <- lists, n <- [0 .. length xs - 1]]
  , check "append" $ both lists lists (++)
  , check "reshape" $ each lists $ \xs -> (map negate xs, reverse xs, intersperse 0 xs, singleton xs)
  , check "join" (intercalate [0] lists, concat lists, concatMap reverse lists)
  , check "transpose" (transpose lists, transpose (reverse lists), transpose [[], [] :: [Int]])
  , check "subsequences" $ each lists (subsequences . take 4)
  , check "permutations" $ each [0 .. 4] $ \n -> permutations (take n "abcd")
  , check "replicate" $ each counts $ \n -> (replicate n 'x', genericReplicate n ())
  , check "unfoldr" $ each counts $ unfoldr (\n -> if n <= 0 then Nothing else Just (n, n - 2))
  , check "until" $ each ints $ until (> 100) (\n -> abs n * 2 + 1)
  ]
folds =
  [ check "folds" $ each lists $ \xs -> (foldr mix 1 xs, foldl mix 1 xs, foldl' mix 1 xs)
  , check "folds of one" $ each filled $ \xs -> (foldr1 mix xs, foldl1 mix xs, foldl1' mix xs)
  , check "totals" $ each lists $ \xs -> (sum xs, product xs, any even xs, all even xs)
  , check "truths" $ each lists $ \xs -> (and (map odd xs), or (map odd xs))
  , check "extremes" $ each filled $ \xs -> (maximum xs, minimum xs)
  , check "ties" $ each ([1, -1] : filled) $ \xs -> (maximumBy bySize xs, minimumBy bySize xs)
  , check "scanl" $ each lists $ \xs -> (scanl mix 1 xs, scanl' mix 1 xs, scanl1 mix xs)
  , check "scanr" $ each lists $ \xs -> (scanr mix 1 xs, scanr1 mix xs)
  , check "mapAccumL" $ each lists $ mapAccumL (\s x -> (mix s x, s)) 1
  , check "mapAccumR" $ each lists $ mapAccumR (\s x -> (mix s x, s)) 1
  ]
parts =
  [ check "take" $ both counts lists $ \n xs -> (take n xs, drop n xs)
  , check "splitAt" $ both counts lists splitAt
  , check "genericTake" $ both counts lists $ \n xs -> (genericTake n xs, genericDrop n xs)
  , check "genericSplitAt" $ both counts lists (genericSplitAt . toInteger)
  , check "while" $ each lists $ \xs -> (takeWhile even xs, dropWhile even xs, dropWhileEnd even xs)
  , check "span" $ each lists $ \xs -> (span even xs, break even xs, partition even xs, filter odd xs)
  , check "group" $ each lists $ \xs -> (group xs, groupBy near xs)
  , check "inits" $ each lists $ \xs -> (inits xs, tails xs)
  , check "affixes" $ both (subsequences "aba") ["", "aba", "bab"] $ \xs ys ->
      (stripPrefix xs ys, map (\is -> fromEnum (is xs ys)) [isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf])
  , check "elem" $ both [2, -1] lists $ \x xs -> (elem x xs, notElem x xs, elemIndex x xs, elemIndices x xs)
  , check "find" $ each lists $ \xs -> (find odd xs, findIndex odd xs, findIndices odd xs)
  , check "lookup" $ both [2, -1] lists $ \x xs -> lookup x (zip xs "abcdefg")
  ]
sets =
  [ check "nub" $ each lists $ \xs -> (nub xs, nubBy near xs, delete 2 xs, deleteBy near 1 xs)
  , check "sets" $ both lists lists $ \xs ys -> (xs \\ ys, union xs ys, intersect xs ys)
  , check "setsBy" $ both lists lists $ \xs ys ->
      (deleteFirstsBy near xs ys, unionBy near xs ys, intersectBy near xs ys)
  , check "sort" $ each (concat lists : lists) $ \xs -> (sort xs, sortBy bySize xs, sortOn abs xs)
  , check "insert" $ both [2, -2] lists $ \x xs -> (insert x xs, insertBy bySize x xs)
  , check "order" $ both lists lists $ \xs ys -> (fromEnum (compare xs ys), fromEnum (xs == ys))
  ]
zips =
  [ check "zip" $ both lists lists $ \xs ys -> (unzip (zip xs ys), zipWith mix xs ys)
  , check "zip3" (unzip3 (zip3 a b c), zipWith3 (,,) a b c)
  , check "zip4" (unzip4 (zip4 a b c d), zipWith4 (,,,) a b c d)
  , check "zip5" (unzip5 (zip5 a b c d a), zipWith5 (,,,,) d a b c d)
  , check "zip6" (unzip6 (zip6 a b c d a b), zipWith6 (,,,,,) c d a b c d)
  , check "zip7" (unzip7 (zip7 a b c d a b c), zipWith7 (,,,,,,) b c d a b c d)
  ]
  where
    a = ints
    b = "abc"
    c = [True, False]
    d = counts
texts =
  [ check "lines" $ each samples $ \text -> (lines text, unlines (lines text))
  , check "words" $ each samples $ \text -> (words text, unwords (words text))
  ]
  where
    samples = ["", "\n", "a", " a  bc\t\n", "a\n\nb c\n", "x\160y\8195z\133."]
