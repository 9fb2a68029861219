module MapReading (checks) where

import Check
import Data.IntMap (IntMap)
import Data.IntSet (IntSet)
import Data.Map (Map)
import Data.Set (Set)
import Text.Read (readMaybe)

data Json = Number Int | Object (Map String Json)
  deriving (Read, Show)

texts :: [String]
texts =
  [ "fromList []", " ( fromList[2, -1,2] ) x", "fromList [(2,3),(-1,4),(2,5)]", "fromList ([1])", "fromList \"b\955a\""
  , "[1]", "fromList", "Just fromList []", "Just (fromList [])", "[fromList [], fromList [1]]" ]

checks :: [Check]
checks =
  [ check "sets" $ each texts $ \text ->
      (reads text :: [(Set Int, String)], reads text :: [(IntSet, String)], readMaybe text :: Maybe (Set Char))
  , check "maps" $ each texts $ \text -> (reads text :: [(Map Int Int, String)], reads text :: [(IntMap Int, String)])
  , check "inside others" $ each texts $ \text ->
      (readMaybe text :: Maybe (Maybe (Map Int Int)), readMaybe text :: Maybe [IntSet])
  , check "recursive" (readMaybe "Object (fromList [(\"b\",Number 1),(\"a\",Object (fromList []))])" :: Maybe Json)
  ]
