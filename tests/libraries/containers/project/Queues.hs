{-# LANGUAGE DeriveTraversable, PatternSynonyms, ViewPatterns #-}
module Queues where

import Data.Foldable (toList)
import Data.Graph (SCC, stronglyConnComp)
import Data.Sequence (Seq (..), ViewL (..), (|>))
import qualified Data.Sequence as Seq
import Data.Tree

-- Recursion and coverage

total :: Seq Int -> Int
total Empty = 0
total (x :<| xs) = x + total xs

pairUp :: Seq a -> [(a, a)]
pairUp (x :<| y :<| rest) = (x, y) : pairUp rest
pairUp _ = []

final :: Seq a -> Maybe a
final Empty = Nothing
final (_ :|> x) = Just x

finalTwo :: Seq Int -> [Int]
finalTwo (_ :|> x :|> y) = [x, y]
finalTwo (Empty :|> x) = [x]
finalTwo Empty = []

sameEnds :: Seq Int -> Bool
sameEnds Empty = True
sameEnds (_ :<| Empty) = True
sameEnds (x :<| (_ :|> y)) = x == y

meet :: Seq Int -> Seq Int -> Bool
meet (_ :|> x) (y :<| _) = x == y
meet Empty _ = False
meet _ Empty = False

viewed :: Seq Int -> Int
viewed (Seq.viewl -> EmptyL) = 0
viewed (Seq.viewl -> x :< _) = x

lacksEmpty, lacksOne, lacksOthers, mixesViews :: Seq Int -> Int
lacksEmpty (_ :|> x) = x
lacksOne Empty = 0
lacksOne (_ :|> _ :|> x) = x
lacksOthers Empty = 0
lacksOthers (Last 0) = 1
mixesViews (Seq.viewl -> _ :< _) = 0
mixesViews (_ :|> _) = 1

pattern Last :: a -> Seq a
pattern Last x <- _ :|> x

-- Conditions

mean, meanOfNone :: Seq Int -> Int
mean xs = if Seq.null xs then 0 else sum xs `div` Seq.length xs
meanOfNone xs = case xs of
  Empty -> 1 `div` Seq.length xs
  _ -> 0

zeros :: Seq a -> Seq Int
zeros xs = Seq.replicate (Seq.length xs) 0

zerosOf :: Int -> Seq Int
zerosOf n = Seq.replicate n 0

edited, shaken :: Seq Int -> Seq Int
edited = Seq.sort . Seq.update 3 0 . Seq.deleteAt 9 . Seq.insertAt 2 1
shaken = Seq.unstableSort

-- A type that is nested through Seq

data Outline a = Item a | Section (Seq (Outline a))
  deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

depth, items :: Outline a -> Int
depth (Item _) = 0
depth (Section parts) = 1 + foldr max 0 (fmap depth parts)
items (Item _) = 1
items (Section parts) = sum (map items (toList parts))

numbers :: Outline a -> [[Int]]
numbers (Item _) = [[]]
numbers (Section parts) = concat (Seq.mapWithIndex (\i part -> map (i :) (numbers part)) parts)

labels :: Outline a -> [a]
labels (Item x) = [x]
labels (Section parts) = [x | part <- toList parts, x <- labels part]

shown :: String
shown = show (Section (Seq.singleton (Item 'a') |> Section Empty))

-- Trees and graphs

height :: Tree a -> Int
height (Node _ children) = 1 + foldr max 0 (map height children)

mirror :: Tree a -> Tree a
mirror (Node x children) = Node x (reverse (map mirror children))

picture :: Tree Int -> String
picture = drawTree . fmap show

halves :: Int -> Tree Int
halves = unfoldTree (\n -> (n, [n `div` 2 | n > 0]))

ordered :: [Ordering]
ordered = [compare (halves 2) (Node 2 []), compare (halves 2) (Node 3 []), compare (halves 2) (halves 2)]

cycles :: [(String, [String])] -> [SCC String]
cycles imports = stronglyConnComp [(name, name, others) | (name, others) <- imports]
