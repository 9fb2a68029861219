module LabelTree (result) where

import Control.Monad.State
import Data.Foldable (toList)
import qualified Data.Map as Map
import Data.Tree

intern :: Ord a => a -> State (Map.Map a Int) Int
intern x = do
  known <- gets (Map.lookup x)
  case known of
    Just n -> return n
    Nothing -> state $ \table -> (Map.size table, Map.insert x (Map.size table) table)

height :: Tree a -> Int
height = foldTree (\_ hs -> 1 + maximum (0 : hs))

result :: [Integer]
result = map toInteger (height tree : toList labelled ++ map length (levels tree) ++ [length (drawTree tree)])
  where
    tree = Node "a" [Node "b" [Node "a" [], Node "c" []], Node "c" [Node "b" [Node "d" []]]]
    labelled = evalState (traverse intern tree) Map.empty
