-- | A machine with one stack for operands and one for variables.
module Machine where

import Expression (Operator, fetch, operate)

data Instruction = Push Integer | Load Int | Apply Operator | Enter | Leave

data State = State { operands :: [Integer], locals :: [Integer] }

step :: Instruction -> State -> Maybe State
step (Push n) (State stack variables) = Just (State (n : stack) variables)
step (Load index) (State stack variables) = do
  value <- fetch index variables
  Just (State (value : stack) variables)
step (Apply operator) (State (b : a : stack) variables) = do
  value <- operate operator a b
  Just (State (value : stack) variables)
step Enter (State (value : stack) variables) = Just (State stack (value : variables))
step Leave (State stack (_ : variables)) = Just (State stack variables)
step _ _ = Nothing

run :: [Instruction] -> State -> Maybe State
run [] state = Just state
run (instruction : rest) state = step instruction state >>= run rest
