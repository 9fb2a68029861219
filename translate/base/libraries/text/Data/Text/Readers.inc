-- Numbers at the start of a strict or a lazy text. Floating point is left out.

import Data.Either
import Data.OldList (foldl', length, span)
import GHC.Base
import GHC.Num
import GHC.Real

type Reader a = Text -> Either String (a, Text)

-- | 16 for a character that is no hexadecimal digit.
digitValue :: Char -> Int
digitValue c
  | c >= '0' && c <= '9' = ord c - ord '0'
  | c >= 'a' && c <= 'f' = ord c - ord 'a' + 10
  | c >= 'A' && c <= 'F' = ord c - ord 'A' + 10
  | otherwise = 16

digits :: Num a => Int -> String -> Reader a
digits base complaint (OfChars cs) = case span (\c -> digitValue c < base) cs of
  ([], _) -> Left complaint
  (found, rest) -> Right (foldl' (\n c -> n * fromIntegral base + fromIntegral (digitValue c)) 0 found, OfChars rest)

decimal, hexadecimal :: Integral a => Reader a
decimal = digits 10 "input does not start with a digit"
hexadecimal (OfChars cs) = digits 16 "input does not start with a hexadecimal digit" (OfChars (unprefixed cs))
  where
    unprefixed (zero : x : rest) | zero == '0' && (x == 'x' || x == 'X') = rest
    unprefixed whole = whole

signed :: Num a => Reader a -> Reader a
signed reader t = case t of
  OfChars [] -> reader t
  OfChars (c : cs)
    | c == '+' -> reader (OfChars cs)
    | c == '-' -> case reader (OfChars cs) of
        Left complaint -> Left complaint
        Right (n, rest) -> Right (negate n, rest)
    | otherwise -> reader t

-- | The number after a mark, or 0 if either is missing.
marked :: (Char -> Bool) -> Reader Integer -> Text -> (Integer, Text)
marked isMark reader t = case t of
  OfChars (c : cs) | isMark c, Right found <- reader (OfChars cs) -> found
  _ -> (0, t)

rational :: Fractional a => Reader a
rational = signed unsigned
  where
    unsigned t = case decimal t of
      Left complaint -> Left complaint
      Right (whole, point) -> case marked (\c -> c == '.') decimal point of
        (fraction, end) -> case marked (\c -> c == 'e' || c == 'E') (signed decimal) end of
          (power, rest) -> Right (scaled power (mantissa whole fraction (size point - size end - 1)), rest)
    size (OfChars cs) = length cs

mantissa :: Fractional a => Integer -> Integer -> Int -> a
mantissa whole fraction places
  | places <= 0 = fromInteger whole
  | otherwise = fromInteger whole + fromRational (fraction % (10 ^ places))

scaled :: Fractional a => Integer -> a -> a
scaled power x = if power == 0 then x else x * 10 ^^ power

double :: Reader Double
