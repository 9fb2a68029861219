module Compiler where

import Expression
import Machine

compile :: Expression -> [Instruction]
compile (Literal n) = [Push n]
compile (Var index) = [Load index]
compile (Binary operator first second) = compile first ++ compile second ++ [Apply operator]
compile (Bind definition body) = compile definition ++ Enter : compile body ++ [Leave]

-- | Compiles a closed expression and runs it on an empty machine.
execute :: Expression -> Maybe Integer
execute expression = case run (compile expression) (State [] []) of
  Just (State [value] _) -> Just value
  _ -> Nothing
