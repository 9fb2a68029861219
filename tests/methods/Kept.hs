-- | Calls that get the instance's own method.
module Kept where

import Data.Semigroup
import Library

data Rose = Rose Integer [Rose]

labels :: Rose -> Log
labels (Rose n children) = Log [n] <> foldMap labels children

newtype Logs a = Logs [a]

instance Semigroup a => Semigroup (Logs a) where
  Logs xs <> Logs ys = Logs (map twice xs ++ ys)

result :: [Integer]
result = concat
  [ [countIn (First2 'a' "bc") "abca", countIn "abc" "abca"]
  , logged (twice (Log [5])), foldMap logged (twice (Just (Log [6]))), twice [1], stimes (0 :: Int) [1]
  , logged (labels (Rose 1 [Rose 2 [], Rose 3 []]))
  , case foldr1 (<>) [Logs [Log [4]], Logs []] of Logs logs -> concatMap logged logs
  , steps (take 3 [Step 1 ..]), steps (take 3 [Step 1, Step 3 ..])
  ]
  where
    logged (Log xs) = xs
    steps xs = [n | Step n <- xs]
