{-# LANGUAGE NoImplicitPrelude #-}
-- | Changes of case, in which one character may become several. They are kept apart from
-- Data.Text, so that Coq checks the tables only for programs that use them.
module Data.Text.Internal.Case (toCaseFold, toLower, toTitle, toUpper) where

import Data.Text.Internal (Text (..))
import GHC.Base
import GHC.List (concatMap, lookup)
import qualified GHC.Unicode as Char

-- | The characters for which the function of Data.Char is not enough. The midamble has them.
specialFold, specialLower, specialTitle, specialUpper :: [(Char, String)]

mapping :: [(Char, String)] -> (Char -> Char) -> Char -> String
mapping special simple c
  | Char.isAscii c = [simple c]
  | otherwise = case lookup c special of
      Nothing -> [simple c]
      Just cs -> cs

toCaseFold, toLower, toUpper, toTitle :: Text -> Text
toCaseFold (OfChars cs) = OfChars (concatMap (mapping specialFold Char.toLower) cs)
toLower (OfChars cs) = OfChars (concatMap (mapping specialLower Char.toLower) cs)
toUpper (OfChars cs) = OfChars (concatMap (mapping specialUpper Char.toUpper) cs)
toTitle (OfChars cs) = OfChars (titled False cs)

-- | A word begins with a letter and lasts until white space.
titled :: Bool -> String -> String
titled _ [] = []
titled inWord (c : cs)
  | inWord = mapping specialLower Char.toLower c ++ titled (not (Char.isSpace c)) cs
  | otherwise = mapping specialTitle Char.toTitle c ++ titled (Char.isAlpha c) cs
