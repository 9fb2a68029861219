{-# LANGUAGE DeriveTraversable, ExistentialQuantification, StandaloneDeriving #-}
module DerivedFunctor (result) where

import Data.Foldable (toList)

data Mixed k a = Empty k | One a | Many Int [Maybe a] (a, k, [a]) (Either k a) | Deep (Mixed k a) a [Mixed k a]
  deriving (Functor, Foldable, Traversable)
data Stmt a = Skip | Assign a (Expr a) | Block [Stmt a] deriving (Functor, Foldable, Traversable)
data Expr a = Var a | Do (Stmt a) (Expr a) deriving (Functor, Foldable, Traversable)
data Over f a = Over (f a) (f [a]) deriving (Functor, Foldable, Traversable)
data Tagged a = Tagged deriving (Functor, Foldable, Traversable)
data Later a = Later (Int -> a) ((a -> Integer) -> Integer) deriving Functor
data Hidden a = forall s. Hidden s (s -> a)
deriving instance Functor Hidden

observe :: Traversable t => t Integer -> [Integer]
observe t = toList (fmap (+ 1) t) ++ foldMap (\n -> [n, -n]) t ++ seen ++ toList copy
    ++ [foldl (-) 0 t, foldr (-) 0 t, sum (2 <$ t), toInteger (length t), if null t then 1 else 0]
  where (seen, copy) = logged t

logged :: Traversable t => t Integer -> ([Integer], t Integer)
logged = traverse (\n -> ([n], 2 * n))

result :: [Integer]
result = concat
  [ observe (Deep (Many 0 [Just 1, Nothing, Just 2] (3, 'k', [4, 5]) (Right 6)) 7 [One 8, Empty 'e'])
  , observe (Block [Assign 1 (Do (Assign 2 (Var 3)) (Var 4)), Skip])
  , observe (Over (Just 1) (Just [2, 3])), observe Tagged
  , case fmap (* 3) (Later toInteger (\k -> k 5 + 1)) of Later f g -> [f 2, g (+ 10)]
  , case fmap (+ 1) (Hidden "abc" (toInteger . length)) of Hidden s f -> [f s]
  ]
