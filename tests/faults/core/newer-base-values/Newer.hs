{-# LANGUAGE PatternSynonyms, TypeFamilies, TypeOperators #-}
-- | What base has gained since GHC 9.0, with values worked out from its documentation.
module Newer (wrong, shifted) where

import Control.Applicative (asum)
import Data.Bifoldable1
import Data.Bits
import Data.Bounded (Bounded (..))
import Data.Char (isLowerCase, isUpperCase)
import Data.Enum (Enum (..))
import Data.Foldable1 (Foldable1)
import qualified Data.Foldable1 as One
import qualified Data.Functor as Functor
import Data.Functor.Compose
import Data.List (compareLength, inits1, tails1)
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NonEmpty
import Data.Traversable
import Data.Tuple
import Data.Type.Equality (type (~))
import Data.Word
import GHC.List (List)
import GHC.Tuple (Tuple2, Unit)

data Tree a = Leaf a | Tree a :^: Tree a

instance Foldable Tree where
  foldMap f (Leaf x) = f x
  foldMap f (l :^: r) = foldMap f l <> foldMap f r

instance Foldable1 Tree where
  foldMap1 f (Leaf x) = f x
  foldMap1 f (l :^: r) = One.foldMap1 f l <> One.foldMap1 f r

data Three a = Three a a a

instance Foldable Three where
  foldr f z (Three a b c) = f a (f b (f c z))

instance Foldable1 Three where
  foldrMap1 start step (Three a b c) = step a (step b (start c))

-- | The container holds 4, 9 and 2.
folds :: Foldable1 t => t Int -> [Bool]
folds xs =
  [ One.toNonEmpty xs == 4 :| [9, 2], One.foldMap1 show xs == "492", One.foldMap1' show xs == "492"
  , (One.head xs, One.last xs, One.maximum xs, One.minimum xs) == (4, 2, 9, 2)
  , [One.foldr1 (-) xs, One.foldr1' (-) xs, One.foldl1 (-) xs, One.foldl1' (-) xs] == [-3, -3, -7, -7]
  , One.foldrMap1 (: [0]) (:) xs == [4, 9, 2, 0], One.foldlMap1 (: [0]) (flip (:)) xs == [2, 9, 4, 0]
  , One.foldrM1 logged xs == ([7, -3], -3), One.foldlM1 logged xs == ([-5, -7], -7)
  , One.foldrMapM1 (\x -> ([x], x)) logged xs == ([2, 7, -3], -3)
  , One.foldlMapM1 (\x -> ([x], x)) logged xs == ([4, -5, -7], -7)
  , (One.maximumBy (\_ _ -> EQ) xs, One.minimumBy (\_ _ -> EQ) xs) == (2, 4) ]
  where
    logged :: Int -> Int -> ([Int], Int)
    logged x y = ([x - y], x - y)

unwrap :: Solo a -> a
unwrap (Solo x) = x

named :: List (Tuple2 Int Unit)
named = [(1, ())]

shifted :: Word8 -> Word8
shifted x = x .<<. 1 .^. x .>>. 2

groups :: [[Bool]]
groups =
  [ folds ((Leaf 4 :^: Leaf 9) :^: Leaf 2), folds (Three 4 9 2), folds (4 :| [9, 2])
  , folds (Compose ((4 :| [9]) :| [2 :| []]))
  , [ One.intercalate1 ", " ("a" :| ["b", "c"]) == "a, b, c", One.fold1 ("a" :| ["b"]) == "ab"
    , bifold1 ("a", "b") == "ab", bifoldMap1 show (: []) (Left 1 :: Either Int Char) == "1" ]
  , [ shifted 0x85 == 0x2b, (3 :: Int) !<<. 2 == 12, (-9 :: Int) !>>. 1 == -5
    , (1 :: Int) .|. 6 .^. 3 .&. 2 == 5, oneBits == (255 :: Word8), oneBits == (-1 :: Int)
    , foldMap And [12, 10 :: Word8] == And 8, foldMap Ior [12, 10 :: Word8] == Ior 14
    , getXor (foldMap Xor [12, 10 :: Word8]) == 6, getIff (foldMap Iff [12, 10 :: Word8]) == 249
    , show (And 5 .&. And (6 :: Int)) == "And {getAnd = 4}", maxBound == Xor True ]
  , [ mapAccumM (\s x -> ([x], (s + x, s))) 0 [1, 2, 3 :: Int] == ([1, 2, 3], (6, [0, 1, 3]))
    , forAccumM 0 [1, 2 :: Int] (\s x -> if x > 1 then Left s else Right (s + x, ())) == Left 1 ]
  , [ show (Just (MkSolo 'x')) == "Just (MkSolo 'x')", unwrap (Solo "a" <> pure "b") == "ab"
    , getSolo (MkSolo 1 >>= \x -> succ (MkSolo x)) == (2 :: Int), sum (MkSolo 3) == (3 :: Int) ]
  , [ inits1 "abc" == ['a' :| "", 'a' :| "b", 'a' :| "bc"], tails1 "ab" == ['a' :| "b", 'b' :| ""]
    , NonEmpty.inits1 ('a' :| "b") == ('a' :| "") :| ['a' :| "b"]
    , NonEmpty.tails1 ('a' :| "b") == ('a' :| "b") :| ['b' :| ""]
    , NonEmpty.permutations "abc" == "abc" :| ["bac", "cba", "bca", "cab", "acb"]
    , NonEmpty.permutations1 ('a' :| "b") == ('a' :| "b") :| ['b' :| "a"]
    , map (compareLength "ab") [-1, 2, 3] == [GT, EQ, LT], NonEmpty.compareLength ('a' :| "") 0 == GT ]
  , [ Functor.unzip (Just ('a', ())) == (Just 'a', Just ()), asum [Nothing, Just 'a'] == Just 'a'
    , map fst named == [1], filter isUpperCase "aA\453\8544\170" == "A\8544"
    , filter isLowerCase "aA\453\8544\170\8560" == "a\170\8560" ] ]

wrong :: [(Int, Int)]
wrong = [(group, place) | (group, results) <- zip [1 ..] groups, (place, False) <- zip [1 ..] results]
