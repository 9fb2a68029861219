module CoreLifeGrid (result) where

import Data.List (group, sort)

newtype Board = Board [(Int, Int)] deriving Eq

parse :: String -> Board
parse picture = Board $ sort [(x, y) | (y, line) <- zip [0 ..] (lines picture), (x, '#') <- zip [0 ..] line]

neighbours :: (Int, Int) -> [(Int, Int)]
neighbours (x, y) = [(x + dx, y + dy) | dx <- [-1 .. 1], dy <- [-1 .. 1], (dx, dy) /= (0, 0)]

step :: Board -> Board
step (Board alive) = Board [cell | cell : copies <- group . sort $ alive >>= neighbours, lives cell (length copies + 1)]
  where
    lives _ 3 = True
    lives cell 2 = cell `elem` alive
    lives _ _ = False

shift :: Int -> Int -> Board -> Board
shift dx dy (Board alive) = Board (map (\(x, y) -> (x + dx, y + dy)) alive)

bounds :: Board -> [Int]
bounds (Board []) = []
bounds (Board alive) = [f axis | axis <- [xs, ys], f <- [minimum, maximum]]
  where (xs, ys) = unzip alive

glider, blinker :: Board
glider = parse $ unlines [".#.", "..#", "###"]
blinker = parse "###"

result :: [Integer]
result = map toInteger $ concatMap bounds [step blinker, step (parse "#"), step glider]
      ++ map fromEnum [step (step blinker) == blinker, step blinker == blinker, twice (twice step) glider == shift 1 1 glider]
  where twice f = f . f
