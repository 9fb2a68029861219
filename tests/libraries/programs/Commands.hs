module Commands (result) where

import Control.Monad.State
import Data.Either (rights)
import Text.Read (readEither)

data Command = Forward Int | Turn Direction | Jump {dx :: Int, dy :: Int} | Repeat Int [Command] deriving (Read, Show)
data Direction = L | R deriving (Read, Show, Eq)

run :: Command -> State ((Int, Int), (Int, Int)) ()
run (Forward n) = modify $ \((x, y), (u, v)) -> ((x + n * u, y + n * v), (u, v))
run (Turn d) = modify $ \(p, (u, v)) -> (p, if d == L then (-v, u) else (v, -u))
run (Jump a b) = modify $ \((x, y), h) -> ((x + a, y + b), h)
run (Repeat n body) = replicateM_ n (mapM_ run body)

result :: [Integer]
result = map toInteger [x, y, length script, fst (read "(3, [4,5])" :: (Int, [Int]))]
  where
    script = rights (map readEither ["Forward 3", "Turn L", "Jump {dx = -1, dy = 2}", "Turn X", "Repeat 3 [Forward (-2), Turn R]", "Forward"])
    ((x, y), _) = execState (mapM_ run script) ((0, 0), (1, 0))
