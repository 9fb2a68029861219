module CoreRoundingModes (result) where

data Mode = Floor | Ceiling | Truncate | HalfUp | HalfEven

divide :: Mode -> Integer -> Integer -> Integer
divide _ n 1 = n
divide _ n (-1) = -n
divide Floor n d = n `div` d
divide Ceiling n d = negate (negate n `div` d)
divide Truncate n d = n `quot` d
divide mode n d = case (compare (2 * abs r) (abs d), mode) of
    (LT, _) -> q
    (EQ, HalfEven) | even q -> q
    _ -> q + signum n * signum d
  where (q, r) = n `quotRem` d

-- Shares that differ by at most a cent and add up to the whole.
split :: Integer -> Int -> [Integer]
split total people = [share + if toInteger i <= extra then 1 else 0 | i <- [1 .. people]]
  where (share, extra) = total `divMod` fromIntegral people

describe :: Integer -> Integer
describe (-1) = 100
describe 0 = 200
describe 1 = 300
describe n | n < -5 = -n `rem` 4
describe n = (-n) `mod` (-4)

result :: [Integer]
result = [divide mode n d | mode <- [Floor, Ceiling, Truncate, HalfUp, HalfEven], (n, d) <- [(-25, 10), (35, -10), (-7, -2), (9, -1)]]
      ++ split (-100) 3 ++ split 7 0 ++ map describe [-7, -2, -1, 0, 1, 3]
      ++ [gcd (-12) 18, gcd 0 0, lcm (-4) 6, lcm 0 5, (-3) ^ 3, 0 ^ 0, 2 ^ 70 `div` (-(10 ^ 15))]
