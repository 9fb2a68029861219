module WordCount (result) where

import Control.Monad (forM, unless, when)
import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.State (StateT, execStateT, gets, modify, runState, state)
import qualified Data.IntMap as IntMap
import Data.Map (Map)
import qualified Data.Map as Map
import qualified Data.Map.Strict as Strict
import Data.Set (Set)
import qualified Data.Set as Set

data Tally = Tally { counts :: Map String Integer, seen :: Set Char }

record :: String -> StateT Tally (Either String) ()
record word = do
  when (word == "stop") $ lift (Left word)
  known <- gets (Map.member word . counts)
  unless known $ modify (\t -> t { seen = Set.union (Set.fromList word) (seen t) })
  modify (\t -> t { counts = Strict.insertWith (+) word 1 (counts t) })

summarise :: String -> [Integer]
summarise text = case execStateT (mapM_ record (words text)) (Tally Map.empty Set.empty) of
  Left word -> [negate (toInteger (length word))]
  Right (Tally table letters) ->
    Map.elems table ++ [sum table, toInteger (Set.size letters), Map.findWithDefault 0 "the" (Map.delete "cat" table)]

result :: [Integer]
result = concatMap summarise ["the cat and the dog and the bird", "go on and stop"]
      ++ Set.toDescList (Set.map (`mod` 7) (Set.fromList [1 .. 20] Set.\\ Set.fromList [7, 14]))
      ++ Map.keys (Map.filter even (Map.unionWith (*) squares (Map.fromList [(3, 2), (9, 4)])))
      ++ IntMap.elems (IntMap.fromListWith (+) [(k `mod` 3, toInteger k) | k <- [1 .. 9]])
      ++ fst (runState (forM "abc" (\_ -> state (\n -> (n, 2 * n)))) 3)
  where squares = Map.fromList [(n, n * n) | n <- [1 .. 5 :: Integer]]
