{-# LANGUAGE DefaultSignatures, DeriveAnyClass, DerivingVia, ScopedTypeVariables, TypeApplications, AllowAmbiguousTypes, ConstraintKinds #-}
module TypedAssocDefaults (result) where

import Data.Coerce (coerce)
import Data.Monoid
import Data.Semigroup (Max (..), Min (..))

class Finite a where
  values :: [a]
  default values :: (Enum a, Bounded a) => [a]
  values = [minBound ..]
  width :: Int
  width = length (values @a)

data Suit = Clubs | Hearts | Spades deriving (Eq, Ord, Enum, Bounded, Finite)
instance Finite Bool
instance (Finite a, Finite b) => Finite (a, b) where
  values = [(a, b) | a <- values, b <- values]
instance Finite a => Finite (Maybe a) where
  values = Nothing : map Just values
  width = 1 + width @a

type Countable a = (Finite a, Ord a)

rank :: Countable a => a -> Integer
rank v = toInteger (length (filter (< v) values))

newtype Score = Score Integer deriving (Semigroup, Monoid) via (Sum Integer)
newtype Age = Age Integer

total :: [Integer] -> Integer
total = coerce (mconcat :: [Score] -> Score)

result :: [Integer]
result = map toInteger [width @Suit, width @(Maybe (Suit, Bool))] ++ [rank (Just (Hearts, True)), total [1, 2, 3]]
  ++ coerce [Age 3, Age 4] ++ foldMap (\(Min a, Max b) -> [a, b]) (foldMap (\n -> Just (Min n, Max n)) [5, 2, 8])
  ++ [appEndo (foldMap (Endo . (+)) [1, 2]) 0, getSum (getAp (foldMap (Ap . Just . Sum) [1, 2]) `orElse` 0)]
  ++ maybe [] pure (getFirst (foldMap First [Nothing, Just 6, Just 7])) ++ getDual (foldMap (Dual . pure) [1, 2])
  where orElse m d = maybe d id m
