{-# LANGUAGE NoImplicitPrelude #-}
-- | Characters.
module Data.Char
  ( module GHC.Unicode, Char, ord, chr, isLetter, isMark, isNumber, isSeparator
  , digitToInt, intToDigit, showLitChar, lexLitChar, readLitChar
  ) where

import GHC.Base
import GHC.Char
import GHC.Num
import GHC.Read (lexLitChar, readLitChar)
import GHC.Show
import GHC.Unicode

isLetter, isMark, isNumber, isSeparator :: Char -> Bool
isLetter = isAlpha
isMark c = generalCategory c >= NonSpacingMark && generalCategory c <= EnclosingMark
isNumber c = generalCategory c >= DecimalNumber && generalCategory c <= OtherNumber
isSeparator c = generalCategory c >= Space && generalCategory c <= ParagraphSeparator

digitToInt :: Char -> Int
{-# FACT digitToInt :: fails-unless "#1 >= 48 && #1 <= 57 || #1 >= 65 && #1 <= 70 || #1 >= 97 && #1 <= 102"; gives "0 15" #-}
digitToInt c
  | isDigit c = ord c - ord '0'
  | isHexDigit c = ord (toLower c) - ord 'a' + 10
  | otherwise = errorWithoutStackTrace "Char.digitToInt: not a digit"
