module TypedWeekPlanner (result) where

import Data.Char (ord)

data Day = Mon | Tue | Wed | Thu | Fri | Sat | Sun deriving (Eq, Ord, Enum, Bounded, Show)
data Half = Morning | Evening deriving (Eq, Ord, Enum, Bounded)
data Slot = Slot Day Half deriving (Eq, Ord, Bounded)

instance Enum Slot where
  fromEnum (Slot day half) = 2 * fromEnum day + fromEnum half
  toEnum n = let (day, half) = n `divMod` 2 in Slot (toEnum day) (toEnum half)

class (Eq a, Enum a, Bounded a) => Cyclic a where
  next, previous :: a -> a
  next a | a == maxBound = minBound
         | otherwise = succ a
  previous a = if a == minBound then maxBound else pred a

instance Cyclic Day
instance Cyclic Slot

everything :: (Enum a, Bounded a) => [a]
everything = [minBound .. maxBound]

codes :: Enum a => [a] -> [Integer]
codes xs = map (toInteger . fromEnum) xs ++ [-1]

result :: [Integer]
result = concat
  [ codes [Thu ..], codes [Mon, Wed ..], codes [Sat, Thu ..], codes [Fri .. Tue], codes [Sun, Sat .. Fri]
  , codes (map next [Sat, Sun] ++ map previous [Mon, Tue])
  , codes [Slot Fri Evening .. maxBound], codes [Slot Mon Evening, Slot Wed Morning .. Slot Sat Morning]
  , codes [next maxBound, previous (Slot Tue Morning)], codes (everything :: [Ordering]), codes ['a', 'e' .. 'q']
  , map (toInteger . ord) (show (filter (> Fri) everything)) ]
