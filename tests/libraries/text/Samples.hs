-- | Characters and strings for the checks.
module Samples where

import Check
import Data.Char

-- | Each width of UTF-8 and of UTF-16, the edges of the surrogates, and the seeded ones.
wild :: String
wild = "\DEL\128\2047\2048\55295\55296\57343\57344\65535\65536\1114111" ++ map chr codePoints

-- | The seeded ones have few different letters, so that a part of one recurs in it.
strings :: [String]
strings = ["aaab,a,,", " x\160y\133\r\n\nz \t", "\65535\55296\233", "\65536\n"] ++ map (map letter) lists
  where
    letter n = "ab, \128512" !! (n `mod` 5)

needles :: [String]
needles = ["a", "aa", ",", "b,", "\128512", "\65535"]

-- | It shows the order of its arguments, and often gives a surrogate.
blend :: Char -> Char -> Char
blend x y = chr (55290 + (2 * ord x + ord y) `mod` 11)

tally :: Int -> Char -> (Int, Char)
tally n c = (mix n (ord c), blend c (chr (n `mod` 100)))

countdown :: Int -> Maybe (Char, Int)
countdown n = if n <= 0 then Nothing else Just (chr (55293 + n), n - 1)

early :: Char -> Bool
early c = c <= 'a'

numerals :: [String]
numerals =
  ["", "x", "0x", "0xg", "0X1fz", "-", "+1", "--1", "-1.50e2x", "1.", "1.e3", "1e+", "1e-2", ".5", "007.025E+1", "1.-5"]
    ++ ["\1635", "300"] ++ map show ints
