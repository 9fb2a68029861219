module Trie (result) where

import Data.Map (Map)
import qualified Data.Map as Map
import Data.Maybe (fromMaybe)

data Trie = Trie {final :: Bool, children :: Map Char Trie}

empty :: Trie
empty = Trie False Map.empty

insert :: String -> Trie -> Trie
insert [] t = t {final = True}
insert (c : cs) t = t {children = Map.alter (Just . insert cs . fromMaybe empty) c (children t)}

member :: String -> Trie -> Bool
member [] t = final t
member (c : cs) t = maybe False (member cs) (Map.lookup c (children t))

size :: Trie -> Integer
size (Trie end rest) = (if end then 1 else 0) + sum (Map.map size rest)

result :: [Integer]
result = size t : [if member w t then 1 else 0 | w <- ["tea", "te", "ten", "", "inn"]]
  where t = foldr insert empty ["tea", "ten", "to", "inn", "in", "tea"]
