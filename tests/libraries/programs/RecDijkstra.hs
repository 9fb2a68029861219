module RecDijkstra (result) where

import Data.IntMap.Strict (IntMap)
import qualified Data.IntMap.Strict as IM
import Data.List (foldl')
import qualified Data.Set as Set

type Graph = IntMap [(Int, Integer)]

shortest :: Graph -> Int -> IntMap Integer
shortest graph source = loop (Set.singleton (0, source)) IM.empty
  where
    loop frontier done = case Set.minView frontier of
      Nothing -> done
      Just ((cost, node), rest)
        | IM.member node done -> loop rest done
        | otherwise ->
            let push acc (to, weight) = Set.insert (cost + weight, to) acc
            in loop (foldl' push rest (IM.findWithDefault [] node graph)) (IM.insert node cost done)

result :: [Integer]
result = concat [[toInteger k, v] | (k, v) <- IM.toAscList (shortest graph 0)]
  where graph = IM.fromListWith (++) [(a, [(b, w)]) | (a, b, w) <- [(0, 1, 7), (0, -2, 2), (-2, 1, 3), (1, 5, 1), (-2, 5, 9), (5, 0, 1)]]
