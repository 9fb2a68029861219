module Characters (checks) where

import Check
import Data.Char
import Numeric (showHex, showOct)

characters :: String
characters = map chr codePoints

checks :: [Check]
checks =
  [ check "ASCII classes" $ each
      [isAscii, isLatin1, isAsciiUpper, isAsciiLower, isDigit, isOctDigit, isHexDigit] holds
  , check "letters" $ each [isAlpha, isAlphaNum, isLetter, isUpper, isLower, isMark, isNumber] holds
  , check "others" $ each [isSpace, isControl, isPrint, isPunctuation, isSymbol, isSeparator] holds
  , check "generalCategory" $ map generalCategory characters
  , check "cases" $ each [toUpper, toLower, toTitle] $ \f -> map (ord . f) characters
  , check "digits" (map digitToInt "059afAF", map intToDigit [0 .. 15])
  , check "show characters" $ map show characters
  , check "show strings" (['\0' .. '\130'], "\SO\&H\200\&1\"'", [showLitChar c "1" | c <- "a\n\200"])
  , check "ranges" (['a' .. 'e'], ['e', 'c' .. 'a'], succ 'a', pred 'b', fromEnum 'a', toEnum 98 :: Char)
  , check "bounds" (minBound :: Char, maxBound :: Char, maxBound :: GeneralCategory)
  , check "bases" $ each wide $ \n -> showHex (abs n) (showOct (abs n) "")
  ]
  where
    holds test = [if test c then '1' else '0' | c <- characters]
