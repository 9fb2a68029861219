{-# LANGUAGE NoImplicitPrelude #-}
-- | The operations on texts that Data.List lacks, for lists. A needle is never empty.
module Data.Text.Internal.Lists where

import Data.OldList
import GHC.Base
import GHC.Num
import HsToCoq.Primitives (applyTimes)

-- | Adds an element to the first piece.
extend :: a -> [[a]] -> [[a]]
extend x [] = [[x]]
extend x (piece : pieces) = (x : piece) : pieces

split :: (a -> Bool) -> [a] -> [[a]]
split p = foldr (\x pieces -> if p x then [] : pieces else extend x pieces) [[]]

splitOn :: [Char] -> [Char] -> [[Char]]
splitOn needle = splitAfter needle []

-- | The second argument is the rest of a needle that has been found, and is passed over.
splitAfter :: [Char] -> [Char] -> [Char] -> [[Char]]
splitAfter _ _ [] = [[]]
splitAfter needle (_ : pending) (_ : cs) = splitAfter needle pending cs
splitAfter needle [] (c : cs)
  | needle `isPrefixOf` (c : cs) = [] : splitAfter needle (drop 1 needle) cs
  | otherwise = extend c (splitAfter needle [] cs)

-- | Where the needles that `splitOn` finds begin.
offsets :: [Char] -> [Char] -> [Int]
offsets needle haystack = go 0 (splitOn needle haystack)
  where
    go _ [] = []
    go start (piece : pieces)
      | null pieces = []
      | otherwise = start + length piece : go (start + length piece + length needle) pieces

-- | What comes before the first needle, or all if there is none.
before :: [Char] -> [Char] -> [Char]
before _ [] = []
before needle (c : cs) = if needle `isPrefixOf` (c : cs) then [] else c : before needle cs

commonPrefix :: [Char] -> [Char] -> [Char]
commonPrefix (x : xs) (y : ys) = if x == y then x : commonPrefix xs ys else []
commonPrefix _ _ = []

-- | The size is positive, so the list is at least as long as the work.
chunksOf :: Int -> [a] -> [[a]]
chunksOf size list = go list list
  where
    go [] _ = []
    go (_ : steps) xs = if null xs then [] else take size xs : go steps (drop size xs)

unfoldrN :: Int -> (b -> Maybe (a, b)) -> b -> [a]
unfoldrN limit next = applyTimes limit step (\_ -> [])
  where
    step continue seed = case next seed of
      Nothing -> []
      Just (x, later) -> x : continue later
