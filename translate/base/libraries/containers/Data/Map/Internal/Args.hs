-- | Kept apart, so that other programs need no "Data.Semigroup" in Coq.
module Data.Map.Internal.Args (argSet, fromArgSet) where

import Data.Map.Internal (Map (..), toList)
import Data.Semigroup (Arg (..))
import Data.Set.Internal (Set (..))

{-# FACT argSet, fromArgSet :: recent #-}

argSet :: Map k a -> Set (Arg k a)
argSet m = Set (map (uncurry Arg) (toList m))

fromArgSet :: Set (Arg k a) -> Map k a
fromArgSet (Set args) = Map (map (\(Arg k x) -> (k, x)) args)
