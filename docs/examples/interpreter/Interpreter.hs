-- | An interpreter for expressions with assignment, and an analysis of which variables they may change.
module Interpreter where

import Control.Monad.Except
import Control.Monad.State
import Data.Map (Map)
import qualified Data.Map as Map

data Expr
  = Lit Integer
  | Var String
  | Add Expr Expr
  | IfZero Expr Expr Expr
  | Assign String Expr
  | Let String Expr Expr

eval :: Expr -> StateT (Map String Integer) (Either String) Integer
eval (Lit n) = return n
eval (Var name) = gets (Map.lookup name) >>= maybe (throwError ("unbound: " ++ name)) return
eval (Add left right) = liftM2 (+) (eval left) (eval right)
eval (IfZero test yes no) = do
  n <- eval test
  if n == 0 then eval yes else eval no
eval (Assign name source) = do
  n <- eval source
  modify (Map.insert name n)
  return n
eval (Let name source body) = do
  n <- eval source
  shadowed <- gets (Map.lookup name)
  modify (Map.insert name n)
  result <- eval body
  modify (Map.alter (const shadowed) name)
  return result

-- | An assignment to a variable of a `Let` does not count outside it.
assigns :: Expr -> String -> Bool
assigns (Lit _) _ = False
assigns (Var _) _ = False
assigns (Add left right) x = assigns left x || assigns right x
assigns (IfZero test yes no) x = assigns test x || assigns yes x || assigns no x
assigns (Assign name source) x = assigns source x || x == name
assigns (Let name source body) x = assigns source x || (not (x == name) && assigns body x)
