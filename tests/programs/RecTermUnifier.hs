module RecTermUnifier (result) where

import Control.Monad (foldM)

data Term = Var Int | Fun Char [Term] deriving Eq
data Clash = Occurs Int | Mismatch Char Char
type Substitution = [(Int, Term)]

resolve :: Substitution -> Term -> Term
resolve s t@(Var v) = maybe t (resolve s) (lookup v s)
resolve s (Fun f args) = Fun f (map (resolve s) args)

occurs :: Int -> Term -> Bool
occurs v (Var w) = v == w
occurs v (Fun _ args) = any (occurs v) args

unify :: Substitution -> (Term, Term) -> Either Clash Substitution
unify s (a, b) = case (resolve s a, resolve s b) of
  (x, y) | x == y -> pure s
  (Var v, t) | occurs v t -> Left (Occurs v)
             | otherwise -> pure ((v, t) : s)
  (t, v@Var {}) -> unify s (v, t)
  (Fun f xs, Fun g ys)
    | f == g, length xs == length ys -> foldM unify s (zip xs ys)
    | otherwise -> Left (Mismatch f g)

encode :: Term -> [Int]
encode (Var v) = [-v]
encode (Fun f args) = fromEnum f : (args >>= encode)

result :: [Integer]
result = map toInteger (concatMap solve problems)
  where
    solve problem = case unify [] problem of
      Right s -> encode (resolve s (fst problem))
      Left (Occurs v) -> [0, v]
      Left (Mismatch f g) -> [1, fromEnum f - fromEnum g]
    problems = [ (Fun 'f' [Var 1, Fun 'g' [Var 2]], Fun 'f' [Fun 'g' [Var 3], Var 1]), (Fun 'g' [Var 1], Var 1)
               , (Fun 'p' [Var 1, Var 1], Fun 'p' [Fun 'a' [], Fun 'c' []]) ]
