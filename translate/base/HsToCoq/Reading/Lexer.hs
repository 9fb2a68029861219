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
number first input = case radix input of
  Just (base, rest) | first == '0' -> Get (digitsIn base (\ds -> Done (Number (MkNumber base ds))) rest)
  _ -> digitsIn 10 (\ds -> decimal (digitValue first : ds)) input

decimal :: [Int] -> String -> Trace Lexeme
decimal whole input = Look $ andThen (fraction input) $ \part rest ->
  Look $ andThen (power rest) (\scale -> Done (Number (MkDecimal whole part scale)))

fraction :: String -> Trace (Maybe [Int])
fraction (point : rest@(c : _)) | point == '.' && isDigit c = Get (digitsIn 10 (\ds -> Done (Just ds)) rest)
fraction input = Done Nothing input

power :: String -> Trace (Maybe Integer)
power input = case input of
  letter : rest@(c : after) | among letter "eE" -> case after of
    d : _ | among c "+-" && isDigit d -> Get (Get (value (c == '-') after))
    _ | isDigit c -> Get (value False rest)
    _ -> Done Nothing input
  _ -> Done Nothing input
  where
    value negative = digitsIn 10 $ \ds ->
      Done (Just (if negative then negate (valueOfDigits 10 ds) else valueOfDigits 10 ds))

-- Characters and strings

-- | What follows the opening quote.
quotedChar :: String -> Trace Lexeme
quotedChar (c : _) | c == '\'' = Get Dead
quotedChar input = andThen (literalChar input) (\c -> matching "'" (Done (Char c)))

-- | The same. Each round takes a character at least, so the first argument, a copy of the input, lasts.
quotedString :: String -> (String -> String) -> String -> Trace Lexeme
quotedString (_ : fuel) sofar input = case input of
  c : rest | c == '"' -> Get (Done (String (sofar [])) rest)
  c : d : rest
    | c == '\\' && d == '&' -> Get (Get (quotedString fuel sofar rest))
    | c == '\\' && isSpace d -> Get (Get (afterSpaces (matching "\\" (quotedString fuel sofar)) rest))
  _ -> andThen (literalChar input) (\c -> quotedString fuel (\later -> sofar (c : later)))
quotedString [] _ _ = Get Dead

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
  | Just (base, digits) <- radix input = Get (coded base digits)
  | c == '^', d : after <- rest, '@' <= d && d <= '_' = Get (Get (Done (unsafeChr (ord d - 64)) after))
  | otherwise = named 7 "a b t n v f r " $ named 0 controlNames $ named 127 "DEL " (Get Dead)
  where
    coded base = digitsIn base $ \ds ->
      let code = valueOfDigits base ds
      in if code <= 0x10FFFF then Done (unsafeChr (fromInteger code)) else \_ -> Dead
    named first names unnamed = case findName input first (Just input) id names of
      Just found -> found
      Nothing -> unnamed

controlNames :: String
controlNames = "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI "
  ++ "DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP "

-- | Takes the first of the names that the input starts with. They have consecutive codes, and each ends
-- in a space. The third argument is what is left of the input while the current name fits.
findName :: String -> Int -> Maybe String -> (Trace Char -> Trace Char) -> String -> Maybe (Trace Char)
findName _ _ _ _ [] = Nothing
findName input code left taken (c : names) = case left of
  Just rest | c == ' ' -> Just (taken (Done (unsafeChr code) rest))
  Just (d : rest) | c == d -> findName input code (Just rest) (\t -> Get (taken t)) names
  _ | c == ' ' -> findName input (code + 1) (Just input) id names
  _ -> findName input code Nothing taken names
