{-# LANGUAGE GeneralizedNewtypeDeriving #-}
-- Exactly the definitions whose names end in `Noted` have the note on width.
module Width where

import Data.Bits
import Data.Word

totalArithmetic :: [Int] -> Int
totalArithmetic xs = sum (map (\x -> x * x + x ^ (2 :: Int) - x `div` 2) xs) + fromIntegral (length xs)

totalWidened :: Word8 -> Int -> (Int, Integer, String)
totalWidened byte n = (fromIntegral byte `shiftL` 8 .|. shiftR n 1, fromIntegral n, show (n, toInteger n))

totalProductNoted, totalLiteralNoted, totalBoundNoted, totalCallerNoted :: Int
totalProductNoted = 3037000500 * 3037000500
totalLiteralNoted = 0xcbf29ce484222325
totalBoundNoted = maxBound
totalCallerNoted = totalProductNoted + 1

totalHashNoted, totalShiftNoted, totalPowerNoted :: Int -> Int
totalHashNoted h = h * 1099511628211
totalShiftNoted n = n `shiftL` 40
totalPowerNoted n = 3 ^ abs n

totalNarrowedNoted :: Word64 -> Int
totalNarrowedNoted = fromIntegral

totalBelowNoted, totalAbove :: Word -> Word
totalBelowNoted n = n - 1
totalAbove n = if n == 0 then 0 else n - 1

totalConvert :: (Integral a, Num b) => a -> b
totalConvert = fromIntegral

totalGenericNoted :: Int -> Word
totalGenericNoted = totalConvert

newtype Hash = Hash Word deriving Num

totalNewtypeNoted :: Int -> Hash
totalNewtypeNoted = fromIntegral

totalInvert :: Bits a => a -> a
totalInvert = complement

totalInvertNoted :: Word -> Word
totalInvertNoted = totalInvert

totalInvertByte :: Word8 -> Word8
totalInvertByte = totalInvert
