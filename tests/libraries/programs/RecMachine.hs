{-# LANGUAGE RecordWildCards #-}
module RecMachine (result) where

import Control.Monad.State
import qualified Data.IntMap as IntMap
import Data.List.Split (splitOn)
import qualified Data.Vector as V

data Machine = Machine {counter :: Int, memory :: IntMap.IntMap Int, output :: [Int]}

load :: Int -> State Machine Int
load address = gets (IntMap.findWithDefault 0 address . memory)

execute :: State Machine ()
execute = do
  Machine {..} <- get
  operands <- V.mapM load (V.enumFromN counter 4)
  let binary f = do
        value <- liftM2 f (load (operands V.! 1)) (load (operands V.! 2))
        put Machine {counter = counter + 4, memory = IntMap.insert (operands V.! 3) value memory, ..}
        execute
  case V.head operands of
    1 -> binary (+)
    2 -> binary (*)
    4 -> load (operands V.! 1) >>= \value -> put Machine {counter = counter + 2, output = value : output, ..} >> execute
    _ -> return ()

result :: [Integer]
result = map toInteger . output . execState execute $ Machine 0 (IntMap.fromList (zip [0 ..] program)) []
  where program = map read (splitOn "," "1,13,14,3,4,3,2,3,15,0,4,0,99,30,40,-50")
