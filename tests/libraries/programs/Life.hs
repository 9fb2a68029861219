module Life (result) where

import qualified Data.Map as Map
import Data.Set (Set)
import qualified Data.Set as Set

type Cell = (Int, Int)

step :: Set Cell -> Set Cell
step alive = Map.keysSet (Map.filterWithKey survives counts)
  where
    counts = Map.unionsWith (+) [Map.fromSet (const (1 :: Int)) (Set.map (\(x, y) -> (x + dx, y + dy)) alive) | dx <- [-1 .. 1], dy <- [-1 .. 1], (dx, dy) /= (0, 0)]
    survives cell n = n == 3 || (n == 2 && cell `elem` alive)

result :: [Integer]
result = [toInteger v | (x, y) <- Set.toList (iterate step glider !! 4), v <- [x, y]]
  where glider = Set.fromList [(0, -1), (1, 0), (-1, 1), (0, 1), (1, 1)]
