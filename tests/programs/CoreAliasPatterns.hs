{-# LANGUAGE ViewPatterns #-}
-- Faults that the generator found. Coq reads `x as y` as two spellings of the name y, which a later y captures.
module CoreAliasPatterns (result) where

retries :: Maybe Integer -> Integer
retries (Just n@0) = n where n = 5
retries _ = 1

original :: Maybe Integer -> Integer
original (Just a@b) = let a = 7 in a * 100 + b
original Nothing = 0

thrice :: [Integer] -> Integer
thrice a@b@(_ : _) = let a = [] in sum a + sum b
thrice _ = -1

only :: Integer -> Integer
only n@0 = n + 9
only n@(abs -> m) = let n = 2 in n * m

greeting :: String -> Integer
greeting text@"hi" = text where text = 3
greeting text@(~(_ : rest)) = toInteger (length text)

-- The alias hides a local that has implicit type arguments in Coq.
hidden :: Integer -> [Integer] -> Integer
hidden n xs
  | pick@0 <- n = pick + 1
  | pick@(_ : _) <- xs = sum pick
  | otherwise = pick n (pick True ())
  where pick x _ = x

unwrapped :: Integer -> Integer
unwrapped n = case Just n of { Just pick -> pick; _ -> 1 } + pick 0 (pick True ())
  where pick x _ = x

-- Only the branch that can never run says what the elements are.
unreachable :: Integer
unreachable = foldl (\total _ -> total) 4 [True | False] + toInteger (length (if True then [] else "x"))

result :: [Integer]
result = [retries (Just 0), retries (Just 2), original (Just 3), thrice [1, 2], only 0, only (-4)]
      ++ [greeting "hi", greeting "", hidden 0 [], hidden 2 [3, 4], hidden 6 [], unwrapped 8, unreachable]
      ++ [foldl (\total _ -> total) 1 (case 24 `gcd` (-1) of { x -> [[x]]; _ -> [] :: [[Integer]] })]
