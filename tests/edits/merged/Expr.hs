module Expr (Expr (..), Sized (..), eval, Stmt) where

import {-# SOURCE #-} Type (Stmt, run)

data Expr = Lit Int | Add Expr Expr | Block Stmt deriving (Eq)

class Sized a where
  size :: a -> Int
  size _ = 1

eval :: Expr -> Int
eval (Lit n) = helper n
eval (Add a b) = eval a + eval b
eval (Block s) = run s

-- `Type` has a function of this name too, which its boot file leaves out.
helper :: Int -> Int
helper n = n
