{-# LANGUAGE NoImplicitPrelude, StandaloneDeriving #-}
-- | Haskell's tokens.
module Text.Read.Lex
  ( Lexeme (..), Number, numberToInteger, numberToRational, numberToFixed, numberToRangedRational
  , lex, expect, hsLex, lexChar, readIntP, readBinP, readOctP, readDecP, readHexP, isSymbolChar
  ) where

import GHC.Base
import GHC.List
import GHC.Num
import GHC.Real
import GHC.Show
import HsToCoq.Reading.Lexer
import HsToCoq.Reading.Trace
import Text.ParserCombinators.ReadP

deriving instance Show Lexeme
deriving instance Show Number

lex :: ReadP Lexeme
lex = ReadP lexeme

expect :: Lexeme -> ReadP ()
expect wanted = lex >>= \found -> if wanted == found then pure () else pfail

hsLex :: ReadP String
hsLex = ReadP (afterSpaces tokenText)

lexChar :: ReadP Char
lexChar = ReadP (\input -> andThen (literalChar input) trailingEmpties)

readIntP :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadP a
readIntP base isDigit value = fmap (foldl' (\n c -> n * base + fromIntegral (value c)) 0) (munch1 isDigit)

readBinP, readOctP, readDecP, readHexP :: (Eq a, Num a) => ReadP a
{-# FACT readBinP :: recent #-}
readBinP = readIntP 2 (isDigitIn 2) digitValue
readOctP = readIntP 8 (isDigitIn 8) digitValue
readDecP = readIntP 10 (isDigitIn 10) digitValue
readHexP = readIntP 16 (isDigitIn 16) digitValue

numberToRational :: Number -> Rational
{-# FACT numberToRational :: total #-}
numberToRational (MkNumber base digits) = fromInteger (valueOfDigits base digits)
numberToRational (MkDecimal whole part power)
  | scale < 0 = valueOfDigits 10 (whole ++ places) % (10 ^ negate scale)
  | otherwise = fromInteger (valueOfDigits 10 (whole ++ places) * 10 ^ scale)
  where
    places = case part of { Just digits -> digits; Nothing -> [] }
    scale = (case power of { Just n -> n; Nothing -> 0 }) - toInteger (length places)

-- Left out: they serve Fixed and floating point.
numberToFixed :: Integer -> Number -> Maybe (Integer, Integer)
numberToRangedRational :: (Int, Int) -> Number -> Maybe Rational
