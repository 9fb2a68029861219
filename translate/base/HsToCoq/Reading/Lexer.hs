{-# LANGUAGE NoImplicitPrelude #-}
-- | Haskell's tokens, as Read sees them. The first character decides the kind, so there is at most one
-- result, and a trace has one 'Get' for each character of it.
module HsToCoq.Reading.Lexer
  ( Lexeme (..), Number (..), lexeme, token, tokenText, literalChar, trailingEmpties, isSymbolChar
  , digitValue, isDigitIn, valueOfDigits, numberToInteger
  ) where

import GHC.Base
import GHC.Num
import GHC.Unicode
import HsToCoq.Reading.Trace

data Lexeme
  = Char Char | String String | Punc String | Ident String | Symbol String
  | Number Number | EOF
  deriving Eq

data Number
  = MkNumber Int [Int]                             -- ^ A base and digits.
  | MkDecimal [Int] (Maybe [Int]) (Maybe Integer)  -- ^ Digits, a fraction and an exponent.
  deriving Eq

widened :: Int -> Integer

among :: Eq a => a -> [a] -> Bool
among x = foldr (\y later -> x == y || later) False

startsWith :: (Char -> Bool) -> String -> Bool
startsWith passes (c : _) = passes c
startsWith _ [] = False

-- | The next token, after any white space.
lexeme :: String -> Trace Lexeme
lexeme = afterSpaces token

token :: String -> Trace Lexeme
token [] = Look (Done EOF [])
token (c : cs)
  | isDigit c = Get (number c cs)
  | isAlpha c || c == '_' = Get (Look (spanning isNameChar (\more -> Done (Ident (c : more))) cs))
  | among c punctuation = Get (Done (Punc [c]) cs)
  | c == '\'' = Get (quotedChar cs)
  | c == '"' = Get (quotedString cs id cs)
  | isSymbolChar c = Get (Look (spanning isSymbolChar (\more -> Done (operator (c : more))) cs))
  | otherwise = Get Dead

tokenText :: String -> Trace String
{-# FACT tokenText :: total #-}
tokenText input = andThen (recorded (token input) input) (\(text, _) -> Done text)

-- Names and operators

punctuation, asciiSymbols :: String
punctuation = ",;()[]{}`"
asciiSymbols = "-:=+*/<>.!#$%&?@\\^|~"

reserved :: [String]
reserved = ["=", "..", "::", "\\", "|", "<-", "->", "@", "~", "=>"]

isNameChar, isSymbolChar :: Char -> Bool
isNameChar c = isAlphaNum c || among c "_'"
isSymbolChar c = if isAscii c then among c asciiSymbols else case generalCategory c of
  ConnectorPunctuation -> True
  DashPunctuation -> True
  OtherPunctuation -> True
  _ -> isSymbol c

operator :: String -> Lexeme
operator text = if among text reserved then Punc text else Symbol text

-- Numbers

-- | 16 for what is no digit.
digitValue :: Char -> Int
digitValue c
  | isDigit c = ord c - 48
  | 'a' <= c && c <= 'f' = ord c - 87
  | 'A' <= c && c <= 'F' = ord c - 55
  | otherwise = 16

isDigitIn :: Int -> Char -> Bool
isDigitIn base c = digitValue c < base

valueOfDigits :: Int -> [Int] -> Integer
valueOfDigits base = go 0
  where
    go value [] = value
    go value (digit : later) = go (value * widened base + widened digit) later

numberToInteger :: Number -> Maybe Integer
numberToInteger (MkNumber base digits) = Just (valueOfDigits base digits)
numberToInteger (MkDecimal digits Nothing Nothing) = Just (valueOfDigits 10 digits)
numberToInteger _ = Nothing

digitsIn :: Int -> ([Int] -> String -> Trace a) -> String -> Trace a
digitsIn base next = spanning (isDigitIn base) (\text -> next (map digitValue text))

-- | The base, if the input starts with a letter that names one and a digit of it.
radix :: String -> Maybe (Int, String)
radix (letter : rest@(c : _))
  | among letter "oO" && isDigitIn 8 c = Just (8, rest)
  | among letter "xX" && isDigitIn 16 c = Just (16, rest)
radix _ = Nothing

-- | What follows the first digit.
number :: Char -> String -> Trace Lexeme
number first input = case if first == '0' then radix input else Nothing of
  Just (base, rest) -> Get (digitsIn base (\ds -> Done (Number (MkNumber base ds))) rest)
  Nothing -> digitsIn 10 (\ds -> decimal (digitValue first : ds)) input

decimal :: [Int] -> String -> Trace Lexeme
decimal whole input = Look $ andThen (fraction input) $ \part rest ->
  Look $ andThen (power rest) (\scale -> Done (Number (MkDecimal whole part scale)))

fraction :: String -> Trace (Maybe [Int])
fraction (point : rest@(c : _)) | point == '.' && isDigit c = Get (digitsIn 10 (\ds -> Done (Just ds)) rest)
fraction input = Done Nothing input

power :: String -> Trace (Maybe Integer)
power (letter : rest@(c : after))
  | among letter "eE" && isDigit c = Get (value False rest)
  | among letter "eE" && among c "+-" && startsWith isDigit after = Get (Get (value (c == '-') after))
  where
    value negative = digitsIn 10 $ \ds ->
      Done (Just (if negative then negate (valueOfDigits 10 ds) else valueOfDigits 10 ds))
power input = Done Nothing input

-- Characters and strings

-- | What follows the opening quote.
quotedChar :: String -> Trace Lexeme
quotedChar input
  | startsWith (== '\'') input = Get Dead
  | otherwise = andThen (literalChar input) (\c -> matching "'" (Done (Char c)))

-- | The same. Each round takes a character at least, so the first argument, a copy of the input, lasts.
quotedString :: String -> (String -> String) -> String -> Trace Lexeme
quotedString (_ : fuel) sofar input@(c : rest)
  | c == '"' = Get (Done (String (sofar [])) rest)
  | c == '\\' && startsWith (== '&') rest = Get (matching "&" (quotedString fuel sofar) rest)
  | c == '\\' && startsWith isSpace rest = Get (afterSpaces (matching "\\" (quotedString fuel sofar)) rest)
  | otherwise = andThen (literalChar input) (\x -> quotedString fuel (\later -> sofar (x : later)))
quotedString _ _ _ = Get Dead

-- | A character, which may be written as an escape.
literalChar :: String -> Trace Char
literalChar [] = Get Dead
literalChar (c : rest) = Get (if c == '\\' then escape rest else Done c rest)

trailingEmpties :: a -> String -> Trace a
trailingEmpties x (c : d : rest) | c == '\\' && d == '&' = Look (Get (Get (trailingEmpties x rest)))
trailingEmpties x rest = Look (Done x rest)

-- | What follows a backslash.
escape :: String -> Trace Char
{-# FACT escape :: total #-}
escape [] = Get Dead
escape input@(c : rest)
  | among c "\\\"'" = Get (Done c rest)
  | isDigit c = coded 10 input
  | c == '^' = Get (control rest)
  | otherwise = case radix input of
      Just (base, digits) -> Get (coded base digits)
      Nothing -> named escapeNames
  where
    coded base = digitsIn base $ \ds ->
      let code = valueOfDigits base ds
      in if code <= 0x10FFFF then Done (unsafeChr (fromInteger code)) else \_ -> Dead
    control (d : after) | '@' <= d && d <= '_' = Get (Done (unsafeChr (ord d - 64)) after)
    control _ = Get Dead
    named [] = Get Dead
    named ((name, code) : others) = case outcomes (matching name (Done ()) input) of
      [] -> named others
      _ -> matching name (Done (unsafeChr code)) input

-- | SOH stands before SO, so the first name that fits is the longest.
escapeNames :: [(String, Int)]
escapeNames = numbered 7 id "a b t n v f r " ++ numbered 0 id controls ++ numbered 127 id "DEL "
  where
    controls = "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI "
      ++ "DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP "
    numbered :: Int -> (String -> String) -> String -> [(String, Int)]
    numbered _ _ [] = []
    numbered code name (c : cs)
      | c == ' ' = (name [], code) : numbered (code + 1) id cs
      | otherwise = numbered code (\later -> name (c : later)) cs
