{-# LANGUAGE FlexibleContexts #-}
-- | Orders with ties, through every instance and function that compares.
module Ties (checks) where

import Check
import Control.Applicative
import Data.Array
import Data.Bifoldable
import Data.Foldable
import Data.Functor.Classes
import Data.Functor.Compose
import Data.Functor.Identity
import qualified Data.Functor.Product as F
import qualified Data.Functor.Sum as F
import Data.List
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as N
import Data.Monoid
import Data.Ord
import qualified Data.Semigroup as S
import GHC.Exts (groupWith, sortWith, the)
import Probes

wilds :: [Wild]
wilds = map Wild [0, 1, 3]

through :: Ord (f Wild) => (Wild -> f Wild) -> (f Wild -> Wild) -> String
through wrap unwrap = verdicts (show . unwrap) (map wrap wilds)

shown :: (Ord a, Show a) => [a] -> String
shown = verdicts (filter (`elem` "-0123456789") . show)

-- | Runs a check on orders of all three kinds.
ordered, lawful :: ([Probe] -> String) -> [String]
ordered run = lawful run ++ each keys (run . map (Wildly . Wild))
lawful run = each keys (run . map Tied . labelled Tie) ++ each keys (run . map Loosely . labelled Lax)

checks :: [Check]
checks =
  [ check "list" $ shown ([] : map (: []) wilds ++ [wilds])
  , check "Maybe" $ shown (Nothing : map Just wilds)
  , check "Either" $ shown (Left (Wild 0) : Left (Wild 1) : map Right wilds)
  , check "pair" $ shown (both (take 2 wilds) (drop 1 wilds) (,))
  , check "triple" $ shown (both (take 2 wilds) (drop 1 wilds) (\x y -> (x, Wild 3, y)))
  , check "seven" $ shown (both (take 2 wilds) (drop 1 wilds) (\x y -> ((), (), x, (), (), (), y)))
  , check "NonEmpty" $ shown (both (take 2 wilds) [[], [Wild 0], [Wild 1]] (:|))
  , check "Down" $ through Down getDown
  , check "Identity" $ through Identity runIdentity
  , check "Const" $ through Const getConst
  , check "Dual" $ through Dual getDual
  , check "Sum" (through Sum getSum, through Product getProduct)
  , check "First" (shown (map (First . Just) wilds), shown (map (Last . Just) wilds))
  , check "Alt" (shown (map (Alt . Identity) wilds), shown (map (Ap . Identity) wilds))
  , check "Min" (through S.Min S.getMin, through S.Max S.getMax, through S.WrapMonoid S.unwrapMonoid)
  , check "semigroup First" (through S.First S.getFirst, through S.Last S.getLast)
  , check "Arg" $ shown (map (\x -> S.Arg x x) wilds)
  , check "ZipList" $ shown (map (ZipList . (: [])) wilds)
  , check "Compose" $ shown (map (Compose . Just . Identity) wilds)
  , check "functor Product" $ shown (map (\x -> F.Pair (Just x) [x]) wilds)
  , check "functor Sum" $ shown (F.InR [] : map (F.InL . Just) wilds)
  , check "Array" $ verdicts (show . elems) (map (\x -> listArray (False, True) [x, x]) wilds)
  , check "lifted" $ both wilds wilds $ \x y ->
      (digits [eq1 [x] [y], eq1 (x, y) (y, x), eq1 (x :| []) (y :| [])], compare1 [x] [y], compare2 (x, y) (y, x))
  , check "Min and Max" $ both wilds wilds $ \x y -> (S.getMin (S.Min x <> S.Min y), S.getMax (S.Max x <> S.Max y))
  , check "extremes of a list" $ ordered (\xs -> show (maximum xs, minimum xs))
  , check "extremes of NonEmpty" $ ordered (\xs -> let t = N.fromList xs in show (maximum t, minimum t))
  , check "extremes of Array" $ ordered (\xs -> let t = listArray (1, length xs) xs in show (maximum t, minimum t))
  , check "extremes of ZipList" $ ordered (\xs -> let t = ZipList xs in show (maximum t, minimum t))
  , check "extremes of Alt" $ ordered (\xs -> show (maximum (Alt xs), minimum (Alt xs)))
  , check "extremes of Ap" $ ordered (\xs -> show (maximum (Ap xs), minimum (Ap xs)))
  , check "extremes of Compose" $ ordered (\xs -> let t = Compose [xs, reverse xs] in show (maximum t, minimum t))
  , check "extremes of Product" $ ordered (\xs -> let t = F.Pair xs (reverse xs) in show (maximum t, minimum t))
  , check "extremes of Sum" $ ordered (\xs -> let t = F.InL xs `asTypeOf` F.InR xs in show (maximum t, minimum t))
  , check "extremes by" $ ordered (\xs -> show (maximumBy compare xs, minimumBy compare (N.fromList xs)))
  , check "extremes of two" $ both wilds wilds $ \x y ->
      (bimaximum (x, y), biminimum (x, y), bimaximumBy compare (x, y), biminimumBy compare (x, y), bielem x (y, y))
  , check "elem" $ both wilds wilds $ \x y -> digits
      [ elem x [y], elem x (Just y), elem x (y :| []), elem x (Right y), elem x ((), y), elem x (Identity y)
      , elem x (Dual y), elem x (Sum y), elem x (Product y), elem x (Down y), elem x (First (Just y))
      , elem x (S.Min y), elem x (S.Last y), elem x (ZipList [y]), elem x (Alt [y]), elem x (Compose [[y]])
      , elem x (listArray ((), ()) [y]), notElem x [y], notElem x (Just y) ]
  , check "sort" $ lawful (\xs -> show (sort xs, sortOn Down xs, sortWith id xs, sortBy (flip compare) xs))
  , check "sort of NonEmpty" $ lawful (\xs -> let t = N.fromList xs in show (N.sort t, N.sortWith Down t))
  , check "insert" $ ordered (\xs -> show (foldr insert [] xs, N.insert (last xs) xs))
  , check "nub" $ ordered (\xs -> show (nub xs, N.nub (N.fromList xs)))
  , check "group" $ ordered (\xs -> show (group xs, N.group xs, N.group1 (N.fromList xs), N.groupWith id xs))
  , check "groupWith" $ lawful (\xs -> show (groupWith id xs, N.groupAllWith id xs))
  , check "sets" $ ordered $ \xs -> let ys = drop 2 (reverse xs) in
      show (delete (last xs) xs, xs \\ ys, union ys xs, intersect xs ys)
  , check "search" $ ordered $ \xs -> let x = last xs in
      show (lookup x (zip xs "abcdefg"), elemIndex x xs, elemIndices x xs)
  , check "parts" $ both wilds wilds $ \x y -> digits
      [ isPrefixOf [x] [y], isSuffixOf [x] [y], isInfixOf [x] [y], isSubsequenceOf [x] [y]
      , null (stripPrefix [x] [y]), N.isPrefixOf [x] (y :| []) ]
  , check "the" (the [Tie 1 'a', Tie 1 'b'], the [Wild 1, Wild 3])
  ]
