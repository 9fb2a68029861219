{-# LANGUAGE NoImplicitPrelude #-}
-- | Values as text.
module GHC.Show
  ( Show (..), ShowS, shows, showChar, showString, showParen, showSpace
  , showCommaSpace, showListWith, showLitChar, showLitString, showSignedInt
  , intToDigit, appPrec, appPrec1
  , module Omitted
  ) where

import GHC.Base
import GHC.Err
import GHC.Num

type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x []
  showList = showListWith (showsPrec 0)

appPrec, appPrec1 :: Int
appPrec = 10
appPrec1 = 11

shows :: Show a => a -> ShowS
shows = showsPrec 0

showChar :: Char -> ShowS
showChar c rest = c : rest

showString :: String -> ShowS
showString text rest = text ++ rest

showParen :: Bool -> ShowS -> ShowS
showParen needed inner rest = if needed then '(' : inner (')' : rest) else inner rest

showSpace, showCommaSpace :: ShowS
showSpace = showChar ' '
showCommaSpace = showString ", "

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith showElement list rest = case list of
  [] -> '[' : ']' : rest
  x : xs -> '[' : showElement x (go xs)
  where
    go [] = ']' : rest
    go (y : ys) = ',' : showElement y (go ys)

-- Numbers

-- | The digits of the absolute value.
decimalDigits :: Int -> String

wordToInt :: Word -> Int

naturalToInt :: Natural -> Int

showSignedInt :: Int -> Int -> ShowS
showSignedInt precedence n
  | n < 0 = showParen (precedence > 6) (showString ('-' : decimalDigits n))
  | otherwise = showString (decimalDigits n)

intToDigit :: Int -> Char
{-# FACT intToDigit :: fails-unless "#1 >= 0 && #1 <= 15" #-}
intToDigit n
  | n >= 0 && n < 10 = unsafeChr (ord '0' + n)
  | n >= 10 && n < 16 = unsafeChr (ord 'a' + n - 10)
  | otherwise = errorWithoutStackTrace "Char.intToDigit: not a digit"

-- Characters

-- | The escape of a control character, counted off a list of them.
controlName :: Int -> String
controlName code = go code names
  where
    names = "NUL SOH STX ETX EOT ENQ ACK a b t n v f r SO SI "
      ++ "DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US"
    go :: Int -> String -> String
    go _ [] = []
    go n (c : cs)
      | c == ' ' = if n == 0 then [] else go (n - 1) cs
      | otherwise = if n == 0 then c : go n cs else go n cs

-- | Ends an escape that the next character would otherwise continue.
endEscape :: (Char -> Bool) -> ShowS
endEscape continues rest = case rest of
  [] -> rest
  c : _ -> if continues c then '\\' : '&' : rest else rest

showLitChar :: Char -> ShowS
showLitChar c rest
  | ord c > 127 = '\\' : decimalDigits (ord c) ++ endEscape (\d -> d >= '0' && d <= '9') rest
  | ord c == 127 = "\\DEL" ++ rest
  | c == '\\' = "\\\\" ++ rest
  | c >= ' ' = c : rest
  | ord c == 14 = "\\SO" ++ endEscape (\d -> d == 'H') rest
  | otherwise = '\\' : controlName (ord c) ++ rest

showLitString :: String -> ShowS
showLitString text rest = foldr quoted rest text
  where
    quoted c more = if c == '"' then '\\' : c : more else showLitChar c more

-- Instances

instance Show Word where
  showsPrec precedence n = showSignedInt precedence (wordToInt n)

instance Show Natural where
  showsPrec precedence n = showSignedInt precedence (naturalToInt n)

instance Show Char where
  showsPrec _ c rest
    | c == '\'' = "'\\''" ++ rest
    | otherwise = '\'' : showLitChar c ('\'' : rest)
  showList text rest = '"' : showLitString text ('"' : rest)

instance Show Int where
  showsPrec = showSignedInt

instance Show Integer where
  showsPrec precedence n = showSignedInt precedence (fromInteger n)

instance Show () where
  show _ = "()"

instance Show Bool where
  show b = if b then "True" else "False"

instance Show Ordering where
  show LT = "LT"
  show EQ = "EQ"
  show GT = "GT"

instance Show Void where
  show = absurd

instance Show a => Show [a] where
  showsPrec _ = showList

instance Show a => Show (Maybe a) where
  showsPrec _ Nothing = showString "Nothing"
  showsPrec precedence (Just x) =
    showParen (precedence > appPrec) (showString "Just " . showsPrec appPrec1 x)

instance Show a => Show (NonEmpty a) where
  showsPrec precedence (x :| xs) =
    showParen (precedence > 5) (showsPrec 6 x . showString " :| " . showList xs)

showTuple :: ShowS -> [ShowS] -> ShowS
showTuple first others rest =
  '(' : first (foldr (\next more -> ',' : next more) (')' : rest) others)

instance (Show a, Show b) => Show (a, b) where
  showsPrec _ (a, b) = showTuple (shows a) [shows b]

instance (Show a, Show b, Show c) => Show (a, b, c) where
  showsPrec _ (a, b, c) = showTuple (shows a) [shows b, shows c]

instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d) where
  showsPrec _ (a, b, c, d) = showTuple (shows a) [shows b, shows c, shows d]

instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e) where
  showsPrec _ (a, b, c, d, e) = showTuple (shows a) [shows b, shows c, shows d, shows e]

instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f) where
  showsPrec _ (a, b, c, d, e, f) =
    showTuple (shows a) [shows b, shows c, shows d, shows e, shows f]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g)
      => Show (a, b, c, d, e, f, g) where
  showsPrec _ (a, b, c, d, e, f, g) =
    showTuple (shows a) [shows b, shows c, shows d, shows e, shows f, shows g]
