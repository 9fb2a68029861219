module Compiler (result) where

import Control.Monad.RWS
import qualified Data.Map as Map

data Expr = Num Integer | Var String | Add Expr Expr | Let String Expr Expr | IfZero Expr Expr Expr
data Instr = Push Integer | Load Int | Store Int | Plus | JumpZero Int | Jump Int | Label Int

type Gen = RWS (Map.Map String Int) [Instr] Int

fresh :: Gen Int
fresh = get <* modify (+ 1)

gen :: Expr -> Gen ()
gen (Num n) = tell [Push n]
gen (Var x) = asks (Map.findWithDefault (-1) x) >>= \slot -> tell [Load slot]
gen (Add a b) = gen a >> gen b >> tell [Plus]
gen (Let x e body) = do
  slot <- asks Map.size
  gen e
  tell [Store slot]
  local (Map.insert x slot) (gen body)
gen (IfZero c a b) = do
  zero <- fresh
  end <- fresh
  gen c >> tell [JumpZero zero] >> gen b >> tell [Jump end, Label zero] >> gen a >> tell [Label end]

code :: Instr -> Integer
code i = case i of
  Push n -> n
  Load s -> 100 + toInteger s
  Store s -> 200 + toInteger s
  Plus -> 300
  JumpZero l -> 400 + toInteger l
  Jump l -> 500 + toInteger l
  Label l -> 600 + toInteger l

result :: [Integer]
result = map code . snd $ execRWS (gen program) Map.empty 0
  where program = Let "x" (Num 4) (IfZero (Var "x") (Num 1) (Let "y" (Add (Var "x") (Num 2)) (IfZero (Var "y") (Var "z") (Var "x"))))
