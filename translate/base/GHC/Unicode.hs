{-# LANGUAGE NoImplicitPrelude #-}
-- | Classes of characters. ASCII is decided by ranges, the rest by tables.
module GHC.Unicode
  ( GeneralCategory (..), generalCategory, isAscii, isLatin1, isControl
  , isAsciiUpper, isAsciiLower, isPrint, isSpace, isUpper, isLower, isAlpha
  , isDigit, isOctDigit, isHexDigit, isAlphaNum, isPunctuation, isSymbol
  , toUpper, toLower, toTitle, isUpperCase, isLowerCase
  , module Omitted
  ) where

import GHC.Base
import GHC.Enum
import GHC.Num
import GHC.Show
import HsToCoq.Primitives (isWhiteSpace)

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation
  | InitialQuote | FinalQuote | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Show, Enum, Bounded)

instance Eq GeneralCategory where
  x == y = fromEnum x == fromEnum y

instance Ord GeneralCategory where
  compare x y = compare (fromEnum x) (fromEnum y)

categoryIndex, upperOffset, lowerOffset, titleOffset :: Char -> Int

-- | Written without 'toEnum', which would make every test of a character partial.
generalCategory :: Char -> GeneralCategory
generalCategory c = go (categoryIndex c)
  [ UppercaseLetter, LowercaseLetter, TitlecaseLetter, ModifierLetter, OtherLetter
  , NonSpacingMark, SpacingCombiningMark, EnclosingMark
  , DecimalNumber, LetterNumber, OtherNumber
  , ConnectorPunctuation, DashPunctuation, OpenPunctuation, ClosePunctuation
  , InitialQuote, FinalQuote, OtherPunctuation
  , MathSymbol, CurrencySymbol, ModifierSymbol, OtherSymbol
  , Space, LineSeparator, ParagraphSeparator, Control, Format, Surrogate, PrivateUse ]
  where
    go :: Int -> [GeneralCategory] -> GeneralCategory
    go _ [] = NotAssigned
    go index (category : later) = if index == 0 then category else go (index - 1) later

within :: GeneralCategory -> GeneralCategory -> Char -> Bool
within from to c = fromEnum from <= categoryIndex c && categoryIndex c <= fromEnum to

isAscii, isLatin1, isAsciiUpper, isAsciiLower, isDigit, isOctDigit, isHexDigit :: Char -> Bool
{-# FACT isAscii :: accepts "0 127" #-}
{-# FACT isLatin1 :: accepts "0 255" #-}
{-# FACT isAsciiUpper :: accepts "65 90" #-}
{-# FACT isAsciiLower :: accepts "97 122" #-}
{-# FACT isDigit, isOctDigit :: accepts "48 57" #-}
isAscii c = ord c < 128
isLatin1 c = ord c < 256
isAsciiUpper c = c >= 'A' && c <= 'Z'
isAsciiLower c = c >= 'a' && c <= 'z'
isDigit c = c >= '0' && c <= '9'
isOctDigit c = c >= '0' && c <= '7'
isHexDigit c = isDigit c || (c >= 'A' && c <= 'F') || (c >= 'a' && c <= 'f')

isSpace, isControl, isPrint, isUpper, isLower, isAlpha, isAlphaNum :: Char -> Bool
isSpace c = isWhiteSpace c
isControl c = ord c < 32 || (ord c >= 127 && ord c < 160)
isPrint c = if isAscii c then not (isControl c) else within UppercaseLetter Space c
isUpper c
  | isAscii c = isAsciiUpper c
  | otherwise = within UppercaseLetter UppercaseLetter c || within TitlecaseLetter TitlecaseLetter c
isLower c = if isAscii c then isAsciiLower c else within LowercaseLetter LowercaseLetter c
isAlpha c
  | isAscii c = isAsciiUpper c || isAsciiLower c
  | otherwise = within UppercaseLetter OtherLetter c
isAlphaNum c = isAlpha c || if isAscii c then isDigit c else within DecimalNumber OtherNumber c

-- | Unicode's properties Uppercase and Lowercase: the letters of that case, and a few other characters.
isUpperCase, isLowerCase :: Char -> Bool
{-# FACT isUpperCase, isLowerCase :: recent #-}
isUpperCase c = within UppercaseLetter UppercaseLetter c || inRanges c
  [(0x2160, 0x216F), (0x24B6, 0x24CF), (0x1F130, 0x1F149), (0x1F150, 0x1F169), (0x1F170, 0x1F189)]
isLowerCase c = isLower c || inRanges c
  [ (0xAA, 0xAA), (0xBA, 0xBA), (0x2B0, 0x2B8), (0x2C0, 0x2C1), (0x2E0, 0x2E4), (0x345, 0x345)
  , (0x37A, 0x37A), (0x1D2C, 0x1D6A), (0x1D78, 0x1D78), (0x1D9B, 0x1DBF), (0x2071, 0x2071)
  , (0x207F, 0x207F), (0x2090, 0x209C), (0x2170, 0x217F), (0x24D0, 0x24E9), (0x2C7C, 0x2C7D)
  , (0xA69C, 0xA69D), (0xA770, 0xA770), (0xA7F8, 0xA7F9), (0xAB5C, 0xAB5F) ]

inRanges :: Char -> [(Int, Int)] -> Bool
inRanges c = foldr (\(from, to) later -> from <= ord c && ord c <= to || later) False

isPunctuation, isSymbol :: Char -> Bool
isPunctuation = within ConnectorPunctuation OtherPunctuation
isSymbol = within MathSymbol OtherSymbol

shifted :: Int -> Char -> Char
shifted offset c = unsafeChr (ord c + offset)

toUpper, toLower, toTitle :: Char -> Char
toUpper c
  | isAscii c = if isAsciiLower c then shifted (negate 32) c else c
  | otherwise = shifted (upperOffset c) c
toLower c
  | isAscii c = if isAsciiUpper c then shifted 32 c else c
  | otherwise = shifted (lowerOffset c) c
toTitle c = if isAscii c then toUpper c else shifted (titleOffset c) c
