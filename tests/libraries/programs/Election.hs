module Election (result) where

import Data.Containers.ListUtils (nubOrd)
import Data.Function (on)
import Data.List (maximumBy)
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NE
import qualified Data.Map as Map
import Data.Map.Merge.Lazy
import Data.Monoid (Sum (..))
import qualified Data.Set as Set

data Party = Red | Green | Blue deriving (Eq, Ord, Enum, Bounded, Show)

tally :: [NonEmpty Party] -> Map.Map Party (Sum Integer)
tally ballots = Map.unionsWith (<>) [Map.fromList (zip (nubOrd (NE.toList b)) (map Sum [3, 2, 1])) | b <- ballots]

swing :: Map.Map Party (Sum Integer) -> Map.Map Party (Sum Integer) -> Map.Map Party Integer
swing = merge (mapMissing (\_ -> negate . getSum)) (mapMissing (const getSum)) (zipWithMatched (\_ a b -> getSum (b - a)))

result :: [Integer]
result = toInteger (fromEnum winner) : Map.elems (swing old new) ++ [toInteger (Set.size (Set.powerSet (Map.keysSet new)))]
  where
    old = tally [Red :| [Green, Red], Green :| []]
    new = tally [Blue :| [Green], Green :| [Blue, Blue]]
    winner = fst (maximumBy (compare `on` snd) (Map.assocs new))
