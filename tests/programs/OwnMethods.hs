{-# LANGUAGE GeneralizedNewtypeDeriving #-}
-- | Methods that have no field, defined by recursion and reached through classes and other instances.
module OwnMethods (result) where

import Control.Applicative
import Data.Bits
import Data.List.NonEmpty (NonEmpty (..))
import Data.Semigroup

data Tree a = Leaf | Node (Tree a) a (Tree a)

instance Foldable Tree where
  foldr _ z Leaf = z
  foldr f z (Node l x r) = foldr f (f x (foldr f z r)) l
  elem _ Leaf = False
  elem y (Node l x _) = x == y || elem y l
  maximum (Node _ x Leaf) = x
  maximum (Node _ _ r) = maximum r

newtype Two f a = Two (f a, f a)

instance Foldable f => Foldable (Two f) where
  foldr f z (Two (x, y)) = foldr f (foldr f z y) x
  elem a (Two (_, y)) = elem a y

class Probe p where
  probe :: Foldable t => p -> t Integer -> Bool
  probe _ = elem 3

instance Probe ()

instance Probe Bool where
  probe b = (== b) . notElem 3

newtype Parser a = Parser {parse :: String -> [(a, String)]}

instance Functor Parser where
  fmap f p = Parser (\s -> [(f x, rest) | (x, rest) <- parse p s])

instance Applicative Parser where
  pure x = Parser (\s -> [(x, s)])
  p <*> q = Parser (\s -> [(f x, end) | (f, rest) <- parse p s, (x, end) <- parse q rest])
  p <* _ = p

instance Alternative Parser where
  empty = Parser (const [])
  p <|> q = Parser (\s -> parse p s ++ parse q s)
  many p = fmap (: []) p

item :: Parser Char
item = Parser (\s -> case s of { [] -> []; c : cs -> [(c, cs)] })

between :: Applicative f => f a -> f b -> f b
between edge x = edge *> x <* edge

newtype Count = Count Integer

instance Semigroup Count where
  Count x <> Count y = Count (2 * x + y)
  sconcat (x :| _) = x

instance Monoid Count where
  mempty = Count 0

newtype Outer = Outer Count deriving Semigroup

newtype Mask = Mask Integer deriving Eq

instance Bits Mask where
  Mask x .&. Mask y = Mask (x .&. y)
  shift = const
  rotate = const
  bitSize _ = 5
  bitSizeMaybe _ = Nothing

result :: [Integer]
result =
  map (toInteger . fromEnum)
    [ elem 1 tree, elem 3 tree, elem 1 (Two (Leaf, tree)), elem 3 (Two (Leaf, tree)), elem 1 (Two (tree, Leaf))
    , probe () tree, probe () [3], probe True tree, has 3 tree, has 3 [3] ]
    ++ [maximum tree, minimum tree, toInteger (bitSize (Mask 0))]
    ++ [toInteger (length rest) | (_, rest) <- parse (between item (many item)) "abcd"]
    ++ [n | Outer (Count n) <- [sconcat (outer :| [outer]), stimes (7 :: Int) outer]]
  where
    tree = Node (Node Leaf 1 Leaf) 9 (Node Leaf 3 Leaf) :: Tree Integer
    has x xs = any (`elem` xs) [x :: Integer]
    outer = Outer (Count 1)
