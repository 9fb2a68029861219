-- | Recursion through the functions that open a container is structural.
module NestedInMaps (result) where

import Data.IntMap (IntMap)
import qualified Data.IntMap as IntMap
import Data.Map (Map)
import qualified Data.Map as Map

data Folder = Folder {bytes :: Integer, named :: Map Char Folder, numbered :: IntMap Folder} deriving (Eq, Ord, Show)

total, deepest, count :: Folder -> Integer
total folder = bytes folder + sum (map total (Map.elems (named folder))) + sum (map total (IntMap.elems (numbered folder)))
deepest (Folder _ a b) = 1 + Map.foldr (max . deepest) (foldr (max . deepest) 0 b) a
count (Folder _ a b) = 1 + sum [count inner | (_, inner) <- Map.toList a] + sum (fmap count b)

paths :: Folder -> [String]
paths (Folder _ a _) = "" : concatMap (\(c, inner) -> map (c :) (paths inner)) (Map.assocs a)

shrink :: Folder -> Maybe Folder
shrink (Folder n a b) = if n == 0 then Nothing else Folder (n - 1) <$> traverse shrink a <*> traverse shrink b

result :: [Integer]
result = [total root, deepest root, count root, maybe 0 total (shrink root)]
  ++ map toInteger [length (concat (paths root)), length (show root), fromEnum (Just root > shrink root), fromEnum (root == root)]
  where
    leaf n = Folder n Map.empty IntMap.empty
    root = Folder 1 (Map.fromList [('a', leaf 2), ('b', Folder 3 (Map.singleton 'c' (leaf 4)) IntMap.empty)]) (IntMap.singleton (-1) (leaf 5))
