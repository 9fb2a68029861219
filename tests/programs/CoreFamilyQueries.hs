module CoreFamilyQueries (result) where

import Control.Monad (guard, mplus, msum)

data Fact = Parent Int Int | Born Int Integer | Married (Int, Int)

facts :: [Fact]
facts =
  [ Parent 1 3, Parent 2 3, Parent 1 4, Parent 3 5, Parent 4 6, Parent 4 7, Married (1, 2)
  , Born 1 1931, Born 3 1958, Born 4 1961, Born 5 1990, Born 7 1987 ]

children :: Int -> [Int]
children who = do
  Parent p c <- facts
  guard (p == who)
  return c

born :: Int -> Maybe Integer
born who = msum [Just year | Born p year <- facts, p == who]

cousins :: [(Int, Int)]
cousins = do
  Married (grandparent, _) <- facts
  a : others <- [children grandparent]
  b <- others
  (,) <$> children a <*> children b

ageAtOnlyChild :: Int -> Maybe Integer
ageAtOnlyChild who = do
  [child] <- Just (children who)
  own <- born who
  let gap year = year - own
  gap <$> born child

leapling :: Int -> Maybe Integer
leapling who = do { year <- born who; (cycles, 2) <- pure (year `divMod` 4); pure cycles }

result :: [Integer]
result = concat [[toInteger a, toInteger b] | (a, b) <- cousins]
      ++ [maybe (-1) id (ageAtOnlyChild p `mplus` leapling p) | p <- [1 .. 7]]
      ++ (do { (True, Just year) <- [(odd p, born p) | p <- [1 .. 7]]; [year, -year] })
