module Type where

data Stmt
instance Eq Stmt

run :: Stmt -> Int
