module Library where

import Constants (totalFrom)
import Control.Applicative (many)
import Data.Bits
import Data.Char
import Data.Fixed (Deci)
import Data.Int
import Data.List (genericTake, unfoldr)
import Data.Ratio
import Data.Semigroup (stimes)
import Data.Word
import Numeric (showHex)
import Numeric.Natural

fuelledUntil :: Integer -> Integer
fuelledUntil = until (< 0) (+ 1)

fuelledUnfold :: Int -> [Int]
fuelledUnfold = unfoldr (\n -> Just (n, n))

fuelledMany :: Maybe [()]
fuelledMany = many (Just ())

data Colour = Red | Green | Blue deriving (Eq, Ord, Enum, Bounded)

totalNext, totalNextByPattern, partialNext :: Colour -> Colour
totalNext c = if c == maxBound then minBound else succ c
totalNextByPattern Blue = Red
totalNextByPattern c = succ c
partialNext = succ

totalColour, partialColour :: Int -> Colour
totalColour n = toEnum (n `mod` 3)
partialColour n = toEnum (n `mod` 4)

totalColours :: [Colour]
totalColours = [minBound ..] ++ [Red, Blue ..] ++ [Blue, Green .. Red]

totalSuccessor :: Integer -> Integer
totalSuccessor = succ

totalBelow, partialLast :: Int -> Int
totalBelow n = if n < 10 then succ n else pred n
partialLast = succ

partialByte :: Word8 -> Word8
partialByte = succ

totalSteps, totalDown, partialSteps :: Int -> [Int]
totalSteps n = [n, n + 2 .. 100]
totalDown n = [n, n - 1 .. 1]
partialSteps n = [1, n .. 100]

totalNumbered :: [a] -> [(Natural, a)]
totalNumbered = \xs -> zip [0 ..] xs

partialEndless :: Integer
partialEndless = sum (totalFrom 1)

partialEndlessFixed :: Deci
partialEndlessFixed = sum (totalFrom 1)

totalLetter, totalDigit, partialLetter, partialDigit :: Int -> Char
totalLetter n = chr (ord 'a' + n `mod` 26)
totalDigit n = intToDigit (n .&. 15)
partialLetter = chr
partialDigit n = intToDigit (n `mod` 17)

totalUpper :: Char -> Char
totalUpper c = if c >= 'a' && c <= 'z' then chr (ord c - 32) else c

totalValue, partialValue :: Char -> Int
totalValue c = if isDigit c then digitToInt c else 0
partialValue = digitToInt

totalCube, totalPower, partialPower :: Integer -> Integer
totalCube x = x ^ 3
totalPower n = if n < 0 then 0 else 2 ^ n
partialPower n = 2 ^ n

totalByLength :: [a] -> Integer
totalByLength xs = 2 ^ length xs

totalNatural, totalMonus, partialMinus :: Natural -> Natural -> Natural
totalNatural x y = x + 2 * y ^ x
totalMonus x y = if x < y then 0 else x - y
partialMinus x y = x - y

totalPrevious, partialPrevious :: Natural -> Natural
totalPrevious 0 = 0
totalPrevious n = n - 1
partialPrevious = subtract 1

totalConverted, partialConverted :: Int -> Natural
totalConverted n = fromIntegral (max 0 n)
partialConverted = fromIntegral

totalFraction, partialFraction :: Ratio Natural -> Ratio Natural
totalFraction q = q * 2 + 1 % 3
partialFraction q = q - 1

partialRounded :: Rational -> Natural
partialRounded = floor

totalShift, partialShift :: Word32 -> Int -> Word32
totalShift x n = shiftL x 3 .|. shiftR x (n .&. 31) .|. rotate x n
partialShift = shiftL

partialCommon :: Int8 -> Int8 -> Int8
partialCommon = lcm

totalCommon :: Integer -> Integer -> Integer
totalCommon x y = lcm x y + gcd x y

totalShown :: Word8 -> Integer -> String
totalShown byte n = showHex byte (genericTake n (show n)) ++ stimes (2 :: Int) "!"

partialShown :: Int -> String
partialShown n = showHex n ""

totalSquare :: Integral a => Ratio a -> Ratio a
totalSquare x = x * x + 1

totalSquareOfRational :: Rational -> Rational
totalSquareOfRational = totalSquare

partialSquareOfBytes :: Ratio Word8 -> Ratio Word8
partialSquareOfBytes = totalSquare

partialSixteenth :: Ratio Int8 -> Ratio Int8
partialSixteenth x = x / 16

totalHalfByte :: Ratio Int8
totalHalfByte = 1 % 2

totalNoTimes :: [Int]
totalNoTimes = stimes (0 :: Int) [1]
