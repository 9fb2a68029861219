module TypedEndlessCiphers (result) where

import Data.Char (chr, isLower, ord)

shift :: Int -> Char -> Char
shift n c
  | isLower c = chr (ord 'a' + (ord c - ord 'a' + n) `mod` 26)
  | otherwise = c

vigenere :: String -> String -> String
vigenere key = zipWith shift (cycle [ord k - ord 'a' | k <- key])

progressive :: String -> String
progressive text = zipWith shift [1, 3 ..] text

padTo :: Int -> String -> String
padTo n text = take n (text ++ repeat '_')

keystream :: Int -> Integer -> [Integer]
keystream n seed = take n $ iterate (\x -> (x * 75 + 74) `mod` 65537) seed

rails :: Int -> String -> String
rails n text = [c | rail <- [1 .. n], (c, r) <- zip text (cycle ([1 .. n] ++ [n - 1, n - 2 .. 2])), r == rail]

checksum :: String -> Integer
checksum text = sum [i * sign * toInteger (ord c) | (i, sign, c) <- zip3 [1 ..] (cycle [1, -1]) text]

result :: [Integer]
result = map checksum [vigenere "lemon" message, progressive message, padTo 20 message, padTo 3 message, rails 3 message]
      ++ keystream 4 1 ++ take 3 [10, 7 ..] ++ take 4 (map (^ 2) [5 ..]) ++ take 0 (repeat 1) ++ take (-2) [1 ..]
      ++ map (toInteger . ord . fst) (zip ['x' ..] "abc") ++ zipWith (-) (repeat 9) [1, 4 .. 11] ++ [5, 4 .. 6]
  where message = "attack at dawn"
