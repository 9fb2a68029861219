{-# LANGUAGE DeriveTraversable #-}
module TypedMutualSyntax (result) where

import Data.Foldable (toList)
import Data.Maybe (fromMaybe)

type Block v = [Stmt v]
data Expr v = Lit Integer | Ref v | Expr v :+ Expr v | Run (Block v) (Expr v) deriving (Eq, Show, Functor, Foldable)
data Stmt v = v := Expr v | When (Expr v) (Block v) | Times Int (Stmt v) deriving (Eq, Show, Functor, Foldable)
infixl 6 :+
infix 4 :=

type Env v = [(v, Integer)]

eval :: Eq v => Env v -> Expr v -> Integer
eval _ (Lit n) = n
eval env (Ref v) = fromMaybe 0 (lookup v env)
eval env (a :+ b) = eval env a + eval env b
eval env (Run b e) = eval (block env b) e

exec :: Eq v => Env v -> Stmt v -> Env v
exec env (v := e) = (v, eval env e) : env
exec env (When c b) | eval env c /= 0 = block env b
                    | otherwise = env
exec env (Times n s) = foldl (\e _ -> exec e s) env [1 .. n]

block :: Eq v => Env v -> Block v -> Env v
block env = foldl exec env

data Decl = Decl String (Expr String) | Group [Decl] deriving (Eq, Show)

result :: [Integer]
result = [eval [] program, toInteger (length program), toInteger (length (show program)), if program == program then 1 else 0]
      ++ toList (toInteger . fromEnum <$> program) ++ [toInteger (length (show (Group [Decl "a" (Ref "b"), Group []])))]
  where program = Run ['x' := Lit 1, Times 3 ('x' := Ref 'x' :+ Ref 'x'), When (Ref 'y') ['x' := Lit 0]] (Ref 'x' :+ Lit (-2))
