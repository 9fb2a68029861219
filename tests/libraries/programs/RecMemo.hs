module RecMemo (result) where

import Control.Monad.State
import qualified Data.Map as Map

collatz :: Integer -> State (Map.Map Integer Integer) Integer
collatz 1 = return 0
collatz n = gets (Map.lookup n) >>= maybe compute return
  where
    compute = do
      steps <- (+ 1) <$> collatz (if even n then n `div` 2 else 3 * n + 1)
      modify (Map.insert n steps)
      return steps

result :: [Integer]
result = lengths ++ [toInteger (Map.size table), fst (Map.findMax table)]
  where (lengths, table) = runState (mapM collatz [1 .. 12]) Map.empty
