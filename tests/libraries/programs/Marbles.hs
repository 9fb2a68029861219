module Marbles (result) where

import Data.Foldable (foldl')
import qualified Data.IntMap.Strict as IntMap
import Data.Sequence

rotate :: Int -> Seq a -> Seq a
rotate n circle = back >< front
  where (front, back) = Data.Sequence.splitAt (n `mod` Data.Sequence.length circle) circle

play :: Int -> Int -> IntMap.IntMap Int
play players lastMarble = snd (foldl' turn (singleton 0, IntMap.empty) [1 .. lastMarble])
  where
    turn (circle, scores) marble
      | marble `mod` 23 /= 0 = (marble <| rotate 2 circle, scores)
      | otherwise = case viewl (rotate (-7) circle) of
          taken :< rest -> (rest, IntMap.insertWith (+) (marble `mod` players) (marble + taken) scores)
          EmptyL -> (circle, scores)

result :: [Integer]
result = map toInteger (maximum (play 9 25) : IntMap.elems (play 5 75))
