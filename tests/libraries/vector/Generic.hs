{-# LANGUAGE CPP, FlexibleContexts #-}
module Generic (checks) where

import Data.List.NonEmpty (NonEmpty (..))
import Data.Vector (Vector)
import qualified Data.Vector.Generic as V
import qualified Data.Vector.Unboxed as U
#include "Checks.inc"

doubled :: (V.Vector v a, Num a) => v a -> v a
doubled v = V.zipWith (+) v v

checks :: [Check]
checks = common ++
  [ check "of any kind" $ each vectors $ \v -> (doubled v, doubled (V.convert v :: U.Vector Int), V.findIndexR even v)
  , check "any element" $ each vectors $ \v -> (V.sequence (V.map logged v), V.sequence_ (V.map logged v))
  , check "comparing" $ both few few $ \v w -> (V.eq v w, V.cmp v w, V.concatNE (v :| [w]))
  , check "text" $ each few $ \v -> (V.showsPrec 11 v "", V.liftShowsPrec showsPrec showList 11 v "")
  ]
