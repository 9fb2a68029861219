-- Types that only unreachable or unused code fixes.
module CoreDroppedCode (result) where

import Data.Word (Word8)

byte :: Word8
byte = 1

folded :: Bool
folded = (if True then 255 else byte) + 1 == 0

unusedScrutinee :: Bool
unusedScrutinee = let n = 255 in case n + byte of _ -> n + 1 == 0

redundant :: Bool
redundant = (case () of { () -> 255; _ -> byte }) + 1 == 0

unreachable :: Bool
unreachable = (case () of { _ | otherwise -> 255 | False -> byte }) + 1 == 0

unusedHelper :: Bool
unusedHelper = n + 1 == 0
  where
    n = 255
    go [] = n + byte
    go (_ : xs) = go xs

ignored :: Bool
ignored = n + 1 == 0
  where
    n = 255
    _ = n + byte

result :: [Integer]
result = [if b then 1 else 0 | b <- [folded, unusedScrutinee, redundant, unreachable, unusedHelper, ignored]]
