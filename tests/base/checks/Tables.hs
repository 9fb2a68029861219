module Tables (checks) where

import Check
import Data.Array
import Data.Complex
import Data.Fixed
import Data.Int
import Data.Version
import Data.Word
import Numeric
import Text.Show.Functions ()

tables :: [Array Int Int]
tables = [listArray (low, low + length xs - 1) xs | low <- [-1, 1], xs <- lists]

grid :: Array (Int, Char) Int
grid = listArray ((0, 'a'), (1, 'c')) ints

versions :: [Version]
versions = [Version [] [], makeVersion [1, 20], Version [1, 20] ["b", "a"], Version [1, 20] ["a", "b"], makeVersion [2]]

amounts :: [Centi]
amounts = map (MkFixed . toInteger) (100 : -250 : ints)

data Sevenths

instance HasResolution Sevenths where
  resolution _ = 7

checks :: [Check]
checks =
  [ check "arrays" $ each tables $ \t -> (Just t, bounds t, indices t, elems t, assocs t, map (t !) (indices t))
  , check "array folds" $ each tables $ \t -> (foldr mix 0 t, foldl mix 0 t, length t, traverse logged (fmap negate t))
  , check "array order" $ both tables tables $ \s t -> (s == t, compare s t)
  , check "updates" $ each filled $ \xs ->
      let pairs = zip xs ints
          t = accumArray mix 1 (-4, 5) pairs
      in (t, t // pairs, accum mix t pairs, ixmap (0, 2) negate t)
  , check "array" (array (False, True) [(True, 'x'), (False, 'y'), (True, 'z')], listArray (1, 3 :: Int) "a" ! 1)
  , check "array text" [showsPrec precedence (listArray (0, 0 :: Int) "a") "" | precedence <- [9, 10, 11]]
  , check "endless elements" (listArray (bounds grid) (cycle "ab"), listArray (2, 4 :: Int) [7 :: Int ..], listArray (True, False) (repeat ()))
  , check "grids" (grid, grid ! (1, 'b'), grid // [((0, 'c'), 9)])
  , check "sized indices" (range (253, 255 :: Word8), index (-128, 127 :: Int8) 127, inRange (1, 2 :: Word64) 3)
  , check "complex" $ both counts counts $ \x y ->
      let z = x :+ y
      in (Just z, realPart z, imagPart z, conjugate z == z, foldr mix 0 z, mix <$> z <*> pure 1, z >>= \n -> n :+ 2 * n)
  , check "versions" $ both versions versions $ \v w -> (v, showVersion v, v == w, compare v w, versionTags w)
  , check "fixed" $ both amounts amounts $ \x y -> (x + y, x - y, x * y, compare x y)
  , check "fixed division" $ both amounts (filter (/= 0) amounts) $ \x y ->
      (x / y, div' x y :: Int, mod' x y, divMod' x y :: (Integer, Centi))
  , check "fixed parts" $ each amounts $ \x ->
      (Just x, showFixed True x, [signum x, abs x, succ x], toRational x, properFraction x :: (Int, Centi), round x :: Int)
  , check "resolutions" $ each [0, 1 / 3, -22 / 7] $ \r ->
      ( fromRational r :: Uni, fromRational r :: Deci, fromRational r :: Milli, fromRational r :: Micro
      , fromRational r :: Nano, fromRational r :: Pico, fromRational r :: Fixed Sevenths )
  , check "fixed ranges" ([0.98 .. 1.01 :: Centi], [1, 0.75 .. 0 :: Centi])
  , check "functions" (Just not)
  , check "digits" $ each ["", "x", "0", "1780 2", "fF9g", "-1"] $ \text ->
      readDec text ++ readOct text ++ readHex text ++ readInt (3 :: Integer) (< '3') (subtract 48 . fromEnum) text
  ]
