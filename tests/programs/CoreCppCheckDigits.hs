{-# LANGUAGE CPP #-}
module CoreCppCheckDigits (result) where

import Data.Char (digitToInt, isDigit, isUpper, ord)
#if MIN_VERSION_base(4,8,0)
import Data.List (foldl', uncons)
#else
import Data.List (foldl')
#endif

#define ISBN_BASE 11
#define DIVIDES(d, n) ((n) `mod` (d) == 0)
#define STRICT_LENGTH

digits :: String -> [Int]
digits = map digitToInt . filter isDigit

luhn :: String -> Bool
luhn number = DIVIDES(10, go (reverse (digits number)))
  where
    go (a : b : rest) = a + uncurry (+) ((2 * b) `divMod` 10) + go rest
    go rest = maybe 0 fst (uncons rest)

isbn :: String -> Bool
isbn code
#if defined(STRICT_LENGTH) && __GLASGOW_HASKELL__ >= 800
  | length values /= 10 = False
#elif defined(LENIENT)
  | null values = True
#endif
  | otherwise = DIVIDES(ISBN_BASE, sum (zipWith (*) [10, 9 .. 1] values))
  where values = digits code ++ [10 | 'X' <- code]

#undef STRICT_LENGTH
#ifndef STRICT_LENGTH
iban :: String -> Int
iban code = foldl' push 0 (drop 4 code ++ take 4 code)
  where
    push acc c | isUpper c = (acc * 100 + ord c - 55) `rem` 97
               | isDigit c = (acc * 0xA + digitToInt c) `rem` 0o141
    push acc _ = acc
#endif

result :: [Integer]
result = map toInteger $ map fromEnum (map luhn ["7992 7398 713", "1234"] ++ map isbn ["0-8044-2957-X", "0", "0306406153"])
      ++ map iban ["GB82 WEST 1234 5698 7654 32", "DE00 1234"]
