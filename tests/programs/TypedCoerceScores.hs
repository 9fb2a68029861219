{-# LANGUAGE DerivingStrategies, GeneralizedNewtypeDeriving, StandaloneDeriving #-}
module TypedCoerceScores (result) where

import Data.Char (ord)
import Data.Coerce (coerce)
import Data.List (sort)
import Data.Monoid (Product (..), Sum (..))

newtype Score = Score Integer
  deriving newtype (Eq, Ord, Num, Show)

newtype Penalty = Penalty Integer
  deriving stock (Eq, Show)

instance Ord Penalty where
  compare (Penalty a) (Penalty b) = compare b a

class Ranked a where
  points :: a -> Integer
  best :: [a] -> a

instance Ranked Integer where
  points = (* 3)
  best = foldr max 0

deriving newtype instance Ranked Score

newtype Round a = Round [a] deriving newtype (Functor, Foldable, Semigroup, Monoid)
data Podium a = Podium a a
deriving instance Eq a => Eq (Podium a)
deriving instance Ord a => Ord (Podium a)

raise :: Score -> Score
raise = coerce ((+ 10) :: Integer -> Integer)

result :: [Integer]
result = coerce (sort (coerce raw :: [Penalty])) ++ coerce (map raise (sort scores))
      ++ [points (best scores), getSum (mconcat (coerce raw)), getProduct (foldMap coerce scores)]
      ++ [coerce (sum (fmap (* 2) (Round scores <> mempty <> Round [1])))]
      ++ [if Podium (Penalty 1) (Penalty 2) < Podium (Penalty 1) (Penalty 0) then 1 else 0]
      ++ map (toInteger . ord) (show (Just (Score (-4)), Penalty 4))
  where
    raw = [4, -2, 9, 5] :: [Integer]
    scores = coerce raw :: [Score]
