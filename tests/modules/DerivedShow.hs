{-# LANGUAGE EmptyDataDeriving, GADTs, StandaloneDeriving #-}
module DerivedShow (result) where

import Text (codes)

infixr 5 :+:
infixl 7 `Times`
infix 4 :=

data Expr = Lit Int | Expr :+: Expr | Expr `Times` Expr | (:*:) Expr Expr | Neg' Expr | Int :\ Int
  deriving Show
data Point a = Point { x :: a, (<+>) :: Maybe a, _tag :: [a] } | Origin {} | (:%) { top :: Int, bottom :: Int }
  deriving Show
newtype Age = Age { years :: Int } deriving Show
newtype Wrap a = Wrap a deriving Show
data Rose a = Rose a [Rose a] (Maybe (Rose a, Int)) deriving Show
data Even = Zero | AfterOdd Odd deriving Show
data Odd = AfterEven Even deriving Show
data Phantom a = Phantom deriving Show
data Never deriving Show
data Pair where
  (:=) :: Int -> Int -> Pair
  (:&) :: Int -> Int -> Pair
deriving instance Show Pair

result :: [Integer]
result = codes
  [ show (Lit (-1) :+: Lit 2 :+: Lit 3), show ((Lit 1 :+: Lit 2) :+: Lit 3)
  , show ((Lit 1 :+: Lit 2) `Times` Neg' ((:*:) (Lit 3) (Lit (-4)))), show ((-1) :\ 2)
  , show (Just (Point (-1 :: Int) (Just (-2)) [-3])), show (Just (Origin :: Point Int))
  , show ((:%) 1 (-2) :: Point Int), show [Age (-5)], showsPrec 11 (Age 5) "!", showsPrec 10 (Wrap "s") ""
  , show (Wrap (Wrap 'c')), show (Rose 'a' [Rose 'b' [] Nothing] (Just (Rose 'c' [] Nothing, -1)))
  , show (AfterOdd (AfterEven Zero)), show (Phantom :: Phantom Int), show (Nothing :: Maybe Never)
  , show (Just (1 := 2)), show (1 :& 2), showsPrec 5 (Lit 1 :+: Lit 2) "", showsPrec 6 (Lit 1 :+: Lit 2) ""
  ]
