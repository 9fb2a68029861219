module TypedTariffBindings (result) where

import Data.List (partition, unzip3)

data Tariff = Tariff { standing :: Integer, unit :: Integer }

readings :: [(Int, Integer)]
readings = zip [0, 3 .. 21] [2, 1, 4, 9, 6, 7, 12, 5]

night, day :: [(Int, Integer)]
(night, day) = partition ((< 7) . fst) readings

cheap@Tariff { unit = cheapRate } = Tariff 30 8

[low, middle, high] = map (* cheapRate) [1, 2, 4]

(firstHour, firstUse) : later = readings

Just peak
  | null later = Nothing
  | otherwise = Just (maximum (map snd later))

separate :: [Either a b] -> ([a], [b])
separate = foldr (\e ~(ls, rs) -> either (\l -> (l : ls, rs)) (\r -> (ls, r : rs)) e) ([], [])

bill :: Tariff -> [Integer]
bill tariff = [standing tariff + nightly + daily, count night, count "abc"] ++ swap (pairUp 1 2)
  where
    (nightly, daily) = (used night * low, used day * middle)
    used = sum . map snd
    count xs = toInteger (length xs)
    pairUp a b = (a, b)
    swap ~(a, b) = [b, a]

result :: [Integer]
result = bill cheap ++ [high, toInteger firstHour, firstUse, peak] ++ small ++ map toInteger hours ++ thirds
  where
    (small, hours) = separate [if use < 5 then Left use else Right hour | (hour, use) <- readings]
    (_, _, thirds) = unzip3 [(h, (), u * u) | (h, u) <- night]
