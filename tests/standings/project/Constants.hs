module Constants where

totalModulus, totalZero, totalAlias :: Int
totalModulus = 10 ^ (9 :: Int) + 7
totalZero = totalModulus - 1000000007
totalAlias = totalModulus

totalFrom :: Enum a => a -> [a]
totalFrom x = [x ..]
