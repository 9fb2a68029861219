module CorePokerHands (result) where

import Data.Char (digitToInt)
import Data.List (group, nub, sort, sortBy)
import Data.Ord (Down (..), comparing)

data Rank
  = HighCard [Int] | Pair Int [Int] | TwoPair Int Int Int | Trips Int
  | Straight Int | Flush [Int] | FullHouse Int Int | Quads Int | StraightFlush Int
  deriving (Eq, Ord)

value :: Char -> Int
value 'A' = 14
value 'K' = 13
value 'Q' = 12
value 'J' = 11
value 'T' = 10
value c = digitToInt c

rank :: String -> Rank
rank hand = case groups of
    _ | Just top <- straight, flush -> StraightFlush top
    (4, v) : _ -> Quads v
    [(3, v), (2, w)] -> FullHouse v w
    _ | flush -> Flush values
      | Just top <- straight -> Straight top
    (3, v) : _ -> Trips v
    [(2, v), (2, w), (_, k)] -> TwoPair v w k
    (2, v) : rest -> Pair v (map snd rest)
    _ -> HighCard values
  where
    cards = [(value v, s) | [v, s] <- words hand]
    values = sortBy (comparing Down) (map fst cards)
    groups = reverse (sort [(length g, v) | g@(v : _) <- group values])
    flush = length (nub (map snd cards)) == 1
    straight
      | values == [14, 5, 4, 3, 2] = Just 5
      | top : _ <- values, values == [top, top - 1 .. top - 4] = Just top
      | otherwise = Nothing

result :: [Integer]
result = map snd (sort (zip (map rank hands) [1 ..]))
  where
    hands = [ "AH 2D 3S 4C 5H", "KH KD 3S 3C 9H", "2H 7H 9H JH KH", "9S TS JS QS KS", "4D 4S 4H 8C 8D"
            , "KS KC 3H 3D TH", "6H 7D 8S 9C TH", "AS AD 4C 7H 9D", "2S 5D 9C JD AC", "7S 7C 7H 7D 2C" ]
