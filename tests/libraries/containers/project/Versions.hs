-- | What GHC 9.0's containers cannot confirm: newer names, retired names, and its own faults.
module Versions where

import qualified Data.IntMap as IntMap
import Data.IntSet
import qualified Data.Map as Map
import Data.Semigroup (Arg (..))
import qualified Data.Set as Set
import Prelude (Bool, Char, Int, Maybe (..), and, even, (&&), (+), (-), (<), (==))

-- | It wins over that of Data.IntSet.
lookupMin :: Int
lookupMin = 7

letters :: Map.Map Int Char
letters = Map.fromList [(2, 'b'), (-1, 'a')]

numbers :: IntMap.IntMap Int
numbers = IntMap.fromList [(-69, 3), (-46, 1), (115, 2)]

newer, antitone, retired, corrected :: Bool
newer = and
  [ [(k, c) | Arg k c <- Set.toList (Map.argSet letters)] == [(-1, 'a'), (2, 'b')]
  , Map.fromArgSet (Set.fromList [Arg 2 'b', Arg (-1) 'a']) == letters
  , Map.keys (Map.filterKeys even letters) == [2]
  , IntMap.keys (IntMap.filterKeys even numbers) == [-46]
  , Map.elems (Map.symmetricDifference letters (Map.fromList [(2, 'x'), (0, 'y')])) == "ay"
  , IntMap.elems (IntMap.symmetricDifference numbers (IntMap.fromList [(-46, 0), (0, 9)])) == [3, 9, 2]
  , Set.toList (Set.symmetricDifference (Set.fromList "abc") (Set.fromList "bd")) == "acd"
  , toList (symmetricDifference (fromRange (-2, 1)) (fromRange (0, 2))) == [-2, -1, 2]
  , null (fromRange (1, 0))
  , [Data.IntSet.lookupMax (fromRange (-2, 1)), Data.IntSet.lookupMax empty] == [Just 1, Nothing]
  , lookupMin == 7
  ]
antitone = and
  [ spanAntitone (< 0) (fromRange (-2, 1)) == (fromList [-2, -1], fromList [0, 1])
  , IntMap.spanAntitone (< 0) numbers == IntMap.split 0 numbers
  ]
retired = and
  [ Map.fold (:) [] letters == "ab"
  , Map.foldWithKey (\k _ later -> k - later) 0 letters == -3
  , Map.elems (Map.insertWith' (\new _ -> new) 2 'z' letters) == "az"
  , Map.insertLookupWithKey' (\_ _ old -> old) 2 'z' letters == (Just 'b', letters)
  , Map.insertWithKey' (\_ _ old -> old) 2 'z' letters == letters
  , IntMap.fold (-) 0 numbers == 4
  , IntMap.foldWithKey (\k x later -> k + x + later) 0 numbers == 6
  , IntMap.elems (IntMap.insertWithKey' (\k new old -> k + new - old) 115 1 (IntMap.insertWith' (-) 115 7 numbers))
      == [3, 1, 111]
  ]
corrected = fromList [64] < fromList [64, 200] && IntMap.isProperSubmapOf (IntMap.delete 115 numbers) numbers
