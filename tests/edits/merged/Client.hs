module Client where

import Expr
import Type (Stmt (..))

result :: (Int, Int, Bool)
result = (eval program, size program, program == program)
  where
    program = Block (Then (Yield (Lit 4)) (Yield (Add (Lit 1) (Lit 1))))
