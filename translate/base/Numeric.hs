{-# LANGUAGE NoImplicitPrelude #-}
-- | Whole numbers as text. Floating point is left out.
module Numeric
  ( showSigned, showIntAtBase, showInt, showBin, showHex, showOct
  , showFloat, showEFloat, showFFloat, showGFloat, readSigned, readInt, readBin
  , readDec, readOct, readHex, readFloat, lexDigits, Floating (..)
  , module Omitted
  ) where

import GHC.Base
import GHC.Float
import GHC.List (foldl', span)
import GHC.Num
import GHC.Read (ReadS, lexDigits)
import GHC.Real
import GHC.Show
import HsToCoq.Primitives (applyTimes)
import HsToCoq.Reading.Numbers

bitLength :: Integer -> Int

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
{-# FACT showSigned :: total #-}
showSigned positive precedence x
  | x < 0 = showParen (precedence > 6) (showChar '-' . positive (negate x))
  | otherwise = positive x

showIntAtBase :: Integral a => a -> (Int -> Char) -> a -> ShowS
{-# FACT showIntAtBase :: fails-unless "#1 > 1 && #3 >= 0" #-}
showIntAtBase base digit number
  | base <= 1 || number < 0 = errorWithoutStackTrace "Numeric.showIntAtBase: bad argument"
  | otherwise = applyTimes (bitLength (toInteger number)) step (\_ rest -> rest) number
  where
    step continue n rest =
      let more = digit (fromIntegral (rem n base)) : rest
      in if n < base then more else continue (quot n base) more

showInt, showBin, showOct, showHex :: Integral a => a -> ShowS
{-# FACT showInt, showBin, showOct, showHex :: fails-unless "#1 >= 0" #-}
{-# FACT showBin, readBin :: recent #-}
showInt = showIntAtBase 10 intToDigit
showBin = showIntAtBase 2 intToDigit
showOct = showIntAtBase 8 intToDigit
showHex = showIntAtBase 16 intToDigit

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isDigit value text = case span isDigit text of
  ([], _) -> []
  (digits, rest) -> [(foldl' (\n digit -> n * base + fromIntegral (value digit)) 0 digits, rest)]

readBin, readOct, readDec, readHex :: (Eq a, Num a) => ReadS a
readBin = readInBase 2
readOct = readInBase 8
readDec = readInBase 10
readHex = readInBase 16

readInBase :: Num a => Int -> ReadS a
readInBase base = readInt (fromIntegral base) (\c -> value c < base) value
  where
    value :: Char -> Int
    value c
      | '0' <= c && c <= '9' = ord c - ord '0'
      | 'a' <= c && c <= 'f' = ord c - ord 'a' + 10
      | 'A' <= c && c <= 'F' = ord c - ord 'A' + 10
      | otherwise = base

showFloat :: RealFloat a => a -> ShowS
showEFloat, showFFloat, showGFloat :: RealFloat a => Maybe Int -> a -> ShowS
