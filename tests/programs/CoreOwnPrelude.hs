module CoreOwnPrelude (Table, CoreOwnPrelude.lookup, result) where

import Prelude hiding (Either (..), filter, lookup, map, (<>))
import qualified Prelude as P
import qualified Data.List as L
import Data.Maybe as M (fromMaybe)
import qualified Data.Char

data Direction = Left | Right deriving Eq
data Table k v = Empty | Node (Table k v) k v (Table k v)

infixr 6 <>
(<>) :: Ord k => Table k v -> Table k v -> Table k v
a <> b = L.foldr (uncurry insert) b (toList a)

insert :: Ord k => k -> v -> Table k v -> Table k v
insert k v Empty = Node Empty k v Empty
insert k v (Node l k' v' r) = case compare k k' of
  LT -> Node (insert k v l) k' v' r
  EQ -> Node l k v r
  GT -> Node l k' v' (insert k v r)

lookup :: Ord k => k -> Table k v -> P.Either [Direction] v
lookup _ Empty = P.Left []
lookup k (Node l k' v r)
  | k < k' = either (P.Left . (Left :)) P.Right (lookup k l)
  | k > k' = either (P.Left . (Right :)) P.Right (CoreOwnPrelude.lookup k r)
  | otherwise = P.Right v

map :: (v -> w) -> Table k v -> Table k w
map _ Empty = Empty
map f (Node l k v r) = Node (map f l) k (f v) (map f r)

toList :: Table k v -> [(k, v)]
toList Empty = []
toList (Node l k v r) = toList l P.<> [(k, v)] P.++ toList r

result :: [Integer]
result = P.map snd (toList table) ++ [either (L.genericLength . P.filter (== Left)) id (lookup k table) | k <- "aEz!"]
      ++ [M.fromMaybe 0 (P.lookup 'R' (toList table))]
  where
    index word = L.foldl' (\t (k, v) -> insert k v t) Empty (word `zip` [1 .. 9])
    table = map (* 10) (index "marble") <> index (P.map Data.Char.toUpper "tree" ++ "am")
