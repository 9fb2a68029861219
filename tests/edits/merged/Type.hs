module Type where

import Expr

data Stmt = Yield Expr | Then Stmt Stmt deriving (Eq)

instance Sized Stmt

instance Sized Expr where
  size _ = 2

run :: Stmt -> Int
run (Yield e) = eval e
run (Then a b) = helper (run a) + run b

helper :: Int -> Int
helper n = 10 * n
