module CoreSudokuCheck (result) where

import Data.List (nub, transpose, (\\))

type Row a = [a]
type Grid a = [Row a]
type Choices = [Int]

halves :: [a] -> [[a]]
halves (a : b : rest) = [a, b] : halves rest
halves _ = []

rows, columns, boxes :: Grid a -> Grid a
rows = id
columns = transpose
boxes = map concat . concatMap transpose . halves . map halves

valid :: Grid Int -> Bool
valid grid = and [nub unit == unit | view <- [rows, columns, boxes], unit <- view grid]

prune :: Grid Choices -> Grid Choices
prune = by boxes . by columns . by rows
  where
    by view = view . map reduce . view
    reduce unit = [if single cell then cell else cell \\ fixed | cell <- unit]
      where fixed = [d | [d] <- unit]
    single [_] = True
    single _ = False

solve :: Grid Int -> [Grid Int]
solve = filter valid . mapM sequence . prune . prune . map (map choices)
  where
    choices 0 = [1 .. 4]
    choices d = [d]

result :: [Integer]
result = map fromIntegral (length solutions : concat (concat solutions))
  where solutions = solve [[1, 0, 0, 4], [0, 4, 1, 0], [2, 0, 0, 3], [0, 3, 0, 0]]
