-- Partial functions, polymorphic ones among them, used only where they are defined.
module TypedPartialRota (result) where

import Data.List (foldl1')
import Data.Maybe (fromJust)

data Shift a = Off | On { worker :: a, hours :: Integer }
data Ring a = Ring a [a]

ring :: [a] -> Ring a
ring (x : xs) = Ring x xs

rotate :: Ring a -> Ring a
rotate (Ring x xs) = ring (xs ++ [x])

nth :: Int -> [a] -> a
nth _ [] = error "nth: too short"
nth 0 (x : _) = x
nth n (_ : xs) = nth (n - 1) xs

(!) :: Eq k => [(k, v)] -> k -> v
table ! key = fromJust (lookup key table)

ends :: [a] -> (a, a)
ends xs = (head xs, last xs)

busiest :: [Shift a] -> a
busiest shifts = worker (foldl1' longer [s | s@On {} <- shifts])
  where longer a b | hours a >= hours b = a
                   | hours a < hours b = b

class Staff a where
  badge :: a -> Integer
  deputy :: [a] -> a
  deputy = nth 1

instance Staff Char where badge c = zip "abc" [11, 22, 33] ! c

result :: [Integer]
result = [badge first, badge (deputy others), badge (busiest week), uncurry (-) (ends [4, 5, 9]), nth 1 [(+ 1), (* 2)] 21]
      ++ [[(1, [2, 3])] ! 1 !! 1, foldr1 (-) [9, 4, 2], hours (nth 2 week)] ++ init (tail [1, 2, 3, 4])
  where
    Ring first others = rotate (rotate (ring "abc"))
    week = [On 'a' 6, Off, On 'b' 9, On 'c' 9]
