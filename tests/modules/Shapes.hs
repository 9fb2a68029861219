{-# LANGUAGE PatternSynonyms, ViewPatterns #-}
module Shapes
  ( Shape (.., Unit, Square), Config (Config, depth), defaults, verbose, (<+>), (|>), result
  , pattern Zero, pattern Swapped, pattern Offset, pattern Lazily, pattern Whole, pattern Corner, across, down
  , pattern (:>), pattern Successor
  ) where

data Shape = Circle Integer | Rect Integer Integer
data Config = Config { depth :: Integer, width :: Integer }

defaults :: Config
defaults = Config 1 2

verbose :: Config -> Integer
verbose c = depth c * 10 + width c

infixr 6 <+>
infixl 1 |>
(<+>) :: Integer -> Integer -> Integer
a <+> b = a * 2 - b
(|>) :: a -> (a -> b) -> b
a |> f = f a

side :: Shape -> Maybe Integer
side (Rect a b) | a == b = Just a
side _ = Nothing

pattern Square :: Integer -> Shape
pattern Square n <- (side -> Just n) where Square n = Rect n n
pattern Unit :: Shape
pattern Unit = Square 1
pattern Zero :: Int
pattern Zero = 0
pattern Swapped a b = (b, a)
pattern Offset :: Integer -> Integer -> (Integer, Integer)
pattern Offset base gap <- (base, subtract base -> gap)
pattern Lazily :: a -> Maybe a
pattern Lazily a <- ~(Just a)
pattern Whole :: [a] -> a -> [a]
pattern Whole list first <- list@(first : _)
pattern Corner :: Integer -> Integer -> Shape
pattern Corner { across, down } = Rect across down
infixr 5 :>
pattern (:>) :: a -> [a] -> [a]
pattern a :> rest = a : rest
pattern Successor :: Integer -> Integer
pattern Successor n <- (\m -> if m > 0 then Just (m - 1) else Nothing -> Just n)

result :: [Integer]
result = [across Unit, down (Corner 2 3)]
