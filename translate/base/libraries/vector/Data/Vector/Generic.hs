{-# LANGUAGE CPP, RankNTypes #-}
-- | Vectors of any kind. The functions ask only for Listed, the superclass of Vector.
module Data.Vector.Generic (module Data.Vector.Generic, Vector, convert, module Omitted) where

import Data.Vector.Generic.Base (Listed (..), Vector, convert)
import qualified Data.Vector.Internal.Lists as Lists
import GHC.Base (NonEmpty (..))
import GHC.Show (Show (showList), ShowS)

#define GIVEN Listed v =>
#define Vector v
#define MVector w
#define WITH_TUPLES
#define WITH_ANY
#include "Data/Vector/Functions.inc"

toList :: Listed v => v a -> [a]
toList = elements

fromList :: Listed v => [a] -> v a
fromList = fromElements

eq :: (Listed v, Eq a) => v a -> v a -> Bool
eq = eqBy (==)

cmp :: (Listed v, Ord a) => v a -> v a -> Ordering
cmp = cmpBy compare

concatNE :: Listed v => NonEmpty (v a) -> v a
concatNE (v :| vs) = concat (v : vs)

showsPrec :: (Listed v, Show a) => Int -> v a -> ShowS
showsPrec _ v = showList (toList v)

liftShowsPrec :: Listed v => (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> v a -> ShowS
liftShowsPrec _ several _ v = several (toList v)
