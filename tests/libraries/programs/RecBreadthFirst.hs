{-# LANGUAGE PatternSynonyms #-}
module RecBreadthFirst (result) where

import qualified Data.Map as M
import Data.Sequence (Seq (..), (><))
import qualified Data.Sequence as Seq
import qualified Data.Set as S

type Point = (Int, Int)

maze :: S.Set Point
maze = S.fromList [(r, c) | (r, row) <- zip [0 ..] rows, (c, cell) <- zip [0 ..] row, cell /= '#']
  where rows = ["..#..", ".##..", ".....", "#.#.#"]

distances :: Point -> M.Map Point Int
distances start = go (Seq.singleton (start, 0)) M.empty
  where
    go Empty seen = seen
    go ((p@(r, c), d) :<| queue) seen
      | p `M.member` seen = go queue seen
      | otherwise = go (queue >< Seq.fromList next) (M.insert p d seen)
      where next = [(q, d + 1) | q <- [(r + 1, c), (r - 1, c), (r, c + 1), (r, c - 1)], q `S.member` maze]

result :: [Integer]
result = map toInteger (M.elems (distances (0, 0)))
