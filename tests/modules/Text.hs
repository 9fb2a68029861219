-- Turns the observations of the other modules into numbers.
module Text (codes, flags, result) where

codes :: [String] -> [Integer]
codes texts = [foldl step 7 text | text <- texts]
  where step total c = (total * 131 + toInteger (fromEnum c)) `mod` 1000000007

flags :: [Bool] -> Integer
flags = foldl (\total b -> 2 * total + if b then 1 else 0) 1

result :: [Integer]
result = flags [True, False] : codes ["ab"]
