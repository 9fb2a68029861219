module CorePayrollShadowing (result) where

rate :: Integer
rate = 20

allowance :: Integer -> Integer
allowance gross = max 0 (1200 - max 0 (gross - 10000) `div` 2)

-- The second equation's `rate` is the top-level one, though the first binds its own.
tax :: Maybe Integer -> Integer -> Integer
tax (Just rate) gross | rate > 0, gross > limit = gross * rate `div` 100
  where limit = 500
tax _ gross
  | taxable > limit = limit * rate `div` 100 + (taxable - limit) * 2 * rate `div` 100
  | otherwise = taxable * rate `div` 100
  where
    taxable = max 0 (gross - allowance gross)
    limit = 3700

swapped :: Integer -> Integer -> Integer
swapped a b = case (b, a) of
  (a, b) | a > b -> a - b
  (b, _) | b == a -> 0
  _ -> 100 * a + b

bonus :: [Integer] -> Integer -> Integer
bonus sales sum = go sales 0
  where
    go [] total = total + sum
    go (sum : sales) total | sum > 100 = let rate = 3 in go sales (total + sum `div` rate)
    go (_ : rest) total = go rest (total + rate + toInteger (length sales))

adjust :: Integer -> Integer
adjust x = (\x -> (\x -> x * 2) (x + 1) + x) (x * 10) + y + arg_0__
  where
    y = let x = 5 in x + z
    z = x
    arg_0__ = let a + b = a * b in x + 7

result :: [Integer]
result = [tax code gross | code <- [Nothing, Just 0, Just 45], gross <- [400, 3000, 11000]]
      ++ [swapped 1 5, swapped 5 1, swapped 4 4, bonus [50, 300, 20] 7, adjust 3]
      ++ [rate | rate <- [rate, rate + 1], rate <- [rate * 2], odd (rate `div` 2)]
