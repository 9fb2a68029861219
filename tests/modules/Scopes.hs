{-# LANGUAGE NamedFieldPuns, PatternSynonyms, RecordWildCards, ViewPatterns #-}
module Scopes (result) where

import Data.List
  hiding (lookup, sortOn)
import Facade hiding (result)
import qualified Facade as F (Shape (..), (<+>))
import Prelude hiding (lookup)
import qualified Shapes ((|>))

data Local = Local { name :: Integer, rank :: Integer }

-- Only `depth` is imported, so the wildcard must leave this alone.
width :: Integer
width = 77

unsnoc :: Integer
unsnoc = 5

area :: Shape -> Integer
area Unit = -1
area (Square n) = n * n
area Corner {down, ..} = across * 100 + down
area (F.Circle r) = r

total :: [Integer] -> Integer
total (a :> b :> rest) = a * b + total rest
total _ = 0

gaps :: (Integer, Integer) -> (Integer, Integer) -> Integer
gaps (Offset 1 a) (Offset base 2) = a + base
gaps _ _ = 0

result :: [Integer]
result =
  [ 1 <+> 2 F.<+> 3 * 4 Shapes.|> negate, lookup 3, unsnoc, - 2 ^ (2 :: Int) + 1
  , let infixr 5 `minus`; minus = (-) in 10 `minus` 4 `minus` 3
  , case defaults of Config {..} -> depth + width, verbose defaults { depth = 3 }
  , let name = 4; rank = 6 in case Local {..} of Local {rank = r, name} -> name * r
  , total (1 :> 2 :> [3, 4, 5]), gaps (1, 5) (3, 5), gaps (1, 5) (3, 6)
  , case (3, (+ 1)) of Swapped f (f -> n) -> n
  , case Just 2 of { Lazily 1 -> 10; Lazily n -> n }
  , case [4, 5] of { Whole [_] _ -> 0; Whole list first -> first * sum list; _ -> 1 }
  , case 2 of { Zero -> 0; n -> toInteger n }
  , case 5 of { Successor (Successor n) -> n; _ -> 0 }
  ] ++ map area [Unit, Square 3, Rect 2 5, Circle 8] ++ sortOn negate (nub [1, 2, 1])
