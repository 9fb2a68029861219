{-# LANGUAGE CPP #-}
module Boxed (checks) where

import Control.Applicative
import Control.Monad
import Control.Monad.Zip
import Data.Foldable
import Data.Functor.Classes
import Data.Semigroup (stimes)
import Data.Vector (Vector)
import qualified Data.Vector as V
import Probes
#include "Checks.inc"

checks :: [Check]
checks = common ++
  [ check "text" (V.fromList "añ", showsPrec1 11 (V.fromList "añ") "")
  , check "any element" $ each vectors $ \v ->
      (V.catMaybes (fmap halved v), V.sequence (fmap logged v), V.sequence_ (fmap logged v), traverse logged v)
  , check "as a container" $ each vectors $ \v ->
      ([foldr mix 1 v, foldl mix 1 v, foldr' mix 1 v, foldl' mix 1 v, length v], null v, toList v, stimes (2 :: Int) v)
  , check "as a monad" $ both few few $ \v w ->
      ( [v <|> w, mplus v w, mix <$> v <*> w, v *> w, v <* w, v >>= \x -> V.cons x w, mzipWith mix v w, do { 2 <- v; w }]
      , munzip (mzip v w), liftEq near v w, liftCompare bySize v w )
  , check "shapes" $ each (map (fmap leaf) few) $ \v ->
      [sum v, product v, V.sum v, fold v, foldMap id v, V.foldMap id v, V.foldMap' id v] ++ toList (V.enumFromN (leaf 7) 3)
  , check "odd instances" $ each (map (fmap Wild) nonEmpty) $ \v ->
      ( [maximum v, minimum v, V.maximum v, V.minimum v], [V.maxIndex v, V.minIndex v], V.uniq v
      , [(elem x v, V.elem x v, V.notElem x v, V.elemIndices x v) | x <- [Wild 0, Wild 3]] )
  ]
