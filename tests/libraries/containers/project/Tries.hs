{-# LANGUAGE DeriveTraversable, GeneralizedNewtypeDeriving #-}
-- | Types that are recursive through maps and sets, and what `audit` says of each kind of function.
module Tries where

import qualified Data.Foldable as Foldable
import qualified Data.IntMap as IntMap
import Data.List (intercalate)
import Data.Map (Map)
import qualified Data.Map as Map
import qualified Data.Set as Set

data Trie a = Trie (Maybe a) (Map Char (Trie a))
  deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

data Numbered a = Numbered a (IntMap.IntMap (Numbered a))
  deriving (Eq, Functor, Foldable)

data Json = Number Int | Array [Json] | Object (Map String Json)
  deriving (Eq, Show)

newtype Pure = Pure (Set.Set Pure)
  deriving (Eq, Ord)

newtype Env a = Env (Map String a)
  deriving (Semigroup, Monoid, Functor)

nodes, height, leaves :: Trie a -> Int
nodes (Trie _ children) = 1 + sum (map nodes (Map.elems children))
height (Trie _ children) = 1 + Map.foldl' (\most child -> max most (height child)) 0 children
leaves (Trie _ children) = max 1 (sum [leaves child | child <- Foldable.toList children])

merge :: Trie a -> Trie a -> Trie a
merge (Trie x these) (Trie y those) = Trie (maybe y Just x) (Map.unionWith merge these those)

prune :: Trie a -> Maybe (Trie a)
prune (Trie x children) = if null x && Map.null kept then Nothing else Just (Trie x kept)
  where
    kept = Map.mapMaybe prune children

count :: Numbered a -> Int
count (Numbered _ children) = 1 + sum (map count (IntMap.elems children))

render :: Json -> String
render (Number n) = show n
render (Array items) = intercalate "," (map render items)
render (Object fields) = intercalate "," [name ++ ":" ++ render value | (name, value) <- Map.toList fields]

rank :: Pure -> Int
rank (Pure members) = Set.foldr (\member -> max (1 + rank member)) 0 members

mean :: Map k Int -> Int
mean m = if Map.null m then 0 else sum m `div` Map.size m

sure :: Map Int a -> a
sure m = m Map.! 0

trusting :: [(Int, a)] -> IntMap.IntMap a
trusting = IntMap.fromAscList

doubled :: Set.Set Int -> Set.Set Int
doubled = Set.mapMonotonic (* 2)

without :: Int -> Map k a -> Map k a
without = Map.deleteAt
