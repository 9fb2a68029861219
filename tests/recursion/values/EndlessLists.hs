-- Infinite lists of which a known part is used.
module EndlessLists (result) where

import Control.Monad (zipWithM)
import Data.Char (ord)
import Data.List (zip4)

data Day = Mon | Tue | Wed deriving (Enum, Bounded)

numbered :: [a] -> [(Int, a)]
numbered = zip [0 ..]

labelled :: Enum n => n -> [a] -> [(n, a)]
labelled first xs = zip [first ..] xs

nth :: (a -> a) -> Int -> a -> a
nth f n = (!! n) . iterate f

padded :: Int -> [Integer] -> [Integer]
padded n = take n . (++ repeat 0)

result :: [Integer]
result =
  concat
    [ [toInteger i * x | (i, x) <- numbered [5, 6, 7]]
    , map fst (labelled 10 "abc") ++ map (toInteger . fromEnum . fst) (labelled Tue "abc")
    , map (toInteger . fromEnum . fst) (labelled False "abc")
    , [nth (* 3) 4 1, head (drop 5 (iterate (+ 2) 1)), [10, 8 ..] !! 7]
    , padded 4 [1, 2] ++ padded 1 [3, 4] ++ take (-1) (repeat 1)
    , take 5 (cycle [1, 2]) ++ map (toInteger . ord) (take 3 (cycle "ab") ++ take 2 ['y' ..])
    , take 4 (scanl (+) 0 (map (^ 2) naturals)) ++ take 3 (tail (powers 2))
    , take 3 (zipWith (*) naturals (0 : powers 10)) ++ take 3 [x * x | x <- [2 ..]]
    , zipWith3 (\a b c -> a + b * c) [1 ..] [4, 5] (repeat 100)
    , [a + b + c + d | (a, b, c, d) <- zip4 naturals naturals [7, 8] (repeat 1)]
    , map snd (("ab" ++ "c") `zip` [3, 6 ..]) ++ map snd ((`zip` [1 ..]) "ab")
    , fst (splitAt 2 naturals) ++ (let (front, _) = splitAt 3 (powers 3) in front)
    , case powers 5 of { a : b : _ -> [a, b]; _ -> [] }
    , map toInteger (take 9 [6, 3 :: Word ..]) ++ map (toInteger . fromEnum) [Tue ..]
    , maybe [] id (zipWithM (\i x -> Just (i * x)) [1 ..] [2, 2, 2])
    ]
  where
    naturals = [0 ..] :: [Integer]
    powers b = iterate (* b) 1
