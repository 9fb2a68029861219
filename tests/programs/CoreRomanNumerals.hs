{-# LANGUAGE LambdaCase, MultiWayIf, TupleSections #-}
module CoreRomanNumerals (result) where

import Data.Char (ord, toUpper)
import Data.Either (partitionEithers)

numerals :: [(Int, String)]
numerals = zip [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1] (words "M CM D CD C XC L XL X IX V IV I")

toRoman :: Int -> String
toRoman = go numerals
  where
    go [] _ = ""
    go ((worth, glyph) : smaller) n = concat (replicate times glyph) ++ go smaller rest
      where (times, rest) = n `quotRem` worth

digit :: Char -> Either Char Int
digit = \case
  'I' -> Right 1
  'V' -> Right 5
  'X' -> Right 10
  c | Just worth <- lookup [c] [(g, w) | (w, g) <- numerals] -> Right worth
    | otherwise -> Left c

fromRoman :: String -> Either Char Int
fromRoman "" = Left '?'
fromRoman "nulla" = Right 0
fromRoman text = total <$> mapM (digit . toUpper) text
  where
    total (a : rest@(b : _)) = if | a < b -> total rest - a
                                  | otherwise -> total rest + a
    total [a] = a
    total [] = 0

result :: [Integer]
result = map toInteger (map ord bad ++ good ++ map (length . toRoman . fst) checks)
      ++ [if all (\(n, same) -> (fromRoman (toRoman n) == Right n) == same) checks then 1 else 0]
  where
    (bad, good) = partitionEithers (map fromRoman ["mcmxciv", "", "nulla", "XLII", "XIZ", "MMXXIV"])
    checks = (0, False) : map (, True) [4, 49, 1888, 3999]
