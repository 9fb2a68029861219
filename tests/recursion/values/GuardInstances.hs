{-# LANGUAGE DeriveTraversable #-}
{-# LANGUAGE GADTs #-}
-- Instances of mutual, nested and indexed types, and recursion inside monads.
module GuardInstances (result) where

import Control.Applicative (Alternative (..))
import Control.Monad (ap, liftM, when, zipWithM_)
import Data.Foldable (asum, foldrM, toList)
import Data.Functor.Identity (Identity (..))
import Data.List (intersperse)
import Data.Monoid (Endo (..))

data Tree a = Tree a (Forest a) | Tip deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
data Forest a = Forest [Tree a] (Maybe (Forest a)) deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

data Nest a = Nil | Cons a (Nest (a, a)) deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

data Expr a where
  Lit :: Integer -> Expr Integer
  Sum :: [Expr Integer] -> Expr Integer
  Test :: Expr Integer -> Expr Bool
  If :: Expr Bool -> Expr a -> Expr a -> Expr a

eval :: Expr a -> a
eval (Lit n) = n
eval (Sum es) = sum (map eval es)
eval (Test e) = eval e > 0
eval (If c a b) = if holds c then eval a else eval b

holds :: Expr Bool -> Bool
holds c = eval c

data Branching = Stop Integer | Choose (Bool -> Branching)

outcomes :: Branching -> [Integer]
outcomes (Stop n) = [n]
outcomes (Choose k) = concatMap (outcomes . k) [False, True]

instance Semigroup Branching where
  Stop _ <> b = b
  Choose k <> b = Choose ((<> b) . k)

newtype State s a = State { runState :: s -> (a, s) }

instance Functor (State s) where fmap = liftM
instance Applicative (State s) where { pure a = State (\s -> (a, s)); (<*>) = ap }
instance Monad (State s) where m >>= k = State (\s -> let (a, t) = runState m s in runState (k a) t)

data Rose = Rose Integer [Rose]

number :: Rose -> State Integer Rose
number (Rose _ ts) = do
  n <- State (\s -> (s, s + 1))
  when (n > 100) (mapM_ number ts)
  Rose n <$> mapM number ts

flatten :: Rose -> [Integer]
flatten t = appEndo (go t) []
  where go (Rose n ts) = Endo (n :) <> foldMap go ts

search :: Integer -> Rose -> Maybe Integer
search goal (Rose n ts) | n >= goal = Just n
                        | otherwise = asum (map (search goal) ts) <|> foldrM (\t _ -> search goal t) 0 ts

check :: Monad m => (Integer -> m ()) -> Rose -> Rose -> m ()
check visit (Rose n ts) (Rose _ us) = visit n >> zipWithM_ (check visit) ts us

render :: Rose -> ShowS
render (Rose n ts) = shows n . foldr (.) id (intersperse (',' :) (map render ts))

result :: [Integer]
result =
  toList (fmap (* 2) tree) ++ toList (runIdentity (traverse (Identity . negate) nest))
    ++ map (toInteger . fromEnum) [tree == tree, tree < fmap (+ 1) tree, nest > fmap (+ 1) nest]
    ++ map (toInteger . length) [show tree, show nest, render rose ""]
    ++ [eval (If (Test (Lit 1)) (Sum [Lit 2, Lit 3]) (Lit 0))]
    ++ outcomes (fork <> fork) ++ flatten (fst (runState (number rose) 7))
    ++ toList (search 3 rose) ++ maybe [] (const [1]) (check (const (Just ())) rose rose)
  where
    tree :: Tree Integer
    tree = Tree 1 (Forest [Tip, Tree 2 (Forest [] Nothing)] (Just (Forest [Tree 3 (Forest [] Nothing)] Nothing)))
    nest :: Nest Integer
    nest = Cons 1 (Cons (2, 3) Nil)
    fork = Choose (\b -> Stop (if b then 1 else 2))
    rose = Rose 1 [Rose 2 [Rose 5 []], Rose 3 []]
