{-# LANGUAGE QuantifiedConstraints, RankNTypes, UndecidableInstances #-}
module Quantified where
import Data.Coerce
parsed :: (forall a. Read (f a)) => f Int -> f Int
parsed x = x
cast :: (forall a b. Coercible a b => Coercible (f a) (f b)) => f Int -> f Int
cast = coerce
wide :: (forall a. Eq (f a) => Ord (f a), Eq (f Int)) => f Int -> Bool
wide x = x < x
