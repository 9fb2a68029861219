-- | Small uses of each container, for MapProofs.v.
module Tally where

import Data.IntMap (IntMap)
import qualified Data.IntMap.Strict as IntMap
import Data.IntSet (IntSet)
import qualified Data.IntSet as IntSet
import Data.Map (Map)
import qualified Data.Map as Lazy
import qualified Data.Map.Strict as Map
import Data.Set (Set)
import qualified Data.Set as Set

tally :: String -> Map Char Int
tally = foldr (\c -> Map.insertWith (+) c 1) Lazy.empty

rename :: String -> String -> Map String a -> Map String a
rename old new env = case Map.lookup old env of
  Nothing -> env
  Just value -> Map.insert new value (Map.delete old env)

store :: Int -> Integer -> Map Int Integer -> Map Int Integer
store = Map.insert

visit :: (Int, Int) -> Set (Int, Int) -> Set (Int, Int)
visit cell seen = if cell `Set.member` seen then seen else Set.insert cell seen

mark :: Set Char -> Map (Set Char) Bool -> Map (Set Char) Bool
mark state = Map.insert state True

release :: Int -> (IntMap a, IntSet) -> (IntMap a, IntSet)
release address (heap, free) = (IntMap.delete address heap, IntSet.insert address free)
