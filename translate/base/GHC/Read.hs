{-# LANGUAGE NoImplicitPrelude, StandaloneDeriving #-}
-- | Reading values.
module GHC.Read
  ( Read (..), ReadS, lex, lexLitChar, readLitChar, lexDigits, lexP, expectP, paren, parens
  , list, choose, readListDefault, readListPrecDefault, readNumber, readField, readFieldHash
  , readSymField, readParen
  , readConstructors, readConstant, readWords, readArgument, readComponent, readResult, readDelayed
  ) where

import Data.Either
import GHC.Base
import GHC.Num
import GHC.Unicode
import HsToCoq.Primitives (concatMap, unspecified)
import HsToCoq.Reading.Lexer
import HsToCoq.Reading.Trace
import Text.ParserCombinators.ReadPrec

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  readsPrec = readPrec_to_S readPrec
  readList = readPrec_to_S (list readPrec) minPrec
  readPrec = readS_to_Prec readsPrec
  readListPrec = readS_to_Prec (\_ -> readList)

readListDefault :: Read a => ReadS [a]
readListDefault = readPrec_to_S readListPrec minPrec

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = list readPrec

-- Tokens

lex, lexLitChar, lexDigits :: ReadS String
{-# FACT lexLitChar :: total #-}
lex input = outcomes (afterSpaces tokenText input)
lexLitChar input =
  outcomes (andThen (recorded (literalChar input) input) (\(text, _) -> trailingEmpties text))
lexDigits input = outcomes (spanning isDigit (\ds rest -> if ds == [] then Dead else Done ds rest) input)

readLitChar :: ReadS Char
readLitChar input = outcomes (andThen (literalChar input) trailingEmpties)

lexP :: ReadPrec Lexeme
lexP = lift (ReadP lexeme)

expectP :: Lexeme -> ReadPrec ()
expectP wanted = lexP >>= \found -> if wanted == found then pure () else pfail

choose :: [(String, ReadPrec a)] -> ReadPrec a
choose options = choice (map option options)
  where
    option (name, p) = lexP >>= \found -> if found == Ident name || found == Symbol name then p else pfail

readField, readFieldHash, readSymField :: String -> ReadPrec a -> ReadPrec a
readField name p = expectP (Ident name) >> readWords "=" p
readFieldHash name p = expectP (Ident name) >> readWords "# =" p
readSymField name p = readWords "(" (expectP (Symbol name) >> readWords ") =" p)

-- Brackets

readParen :: Bool -> ReadS a -> ReadS a
readParen needed reader input = if needed then inside input else reader input ++ inside input
  where
    inside (c : rest)
      | isSpace c = inside rest
      | c == '(' = concatMap (\(x, after) -> outcomes (closing x after)) (reader rest ++ inside rest)
    inside _ = []

closing :: a -> String -> Trace a
closing x = afterSpaces (matching ")" (Done x))

paren :: ReadPrec a -> ReadPrec a
paren p = lift $ ReadP $ afterSpaces $ matching "(" $ \input ->
  andThen (trace (readPrec_to_P p minPrec) input) closing

parens :: ReadPrec a -> ReadPrec a
parens p = readP_to_Prec (\n -> ReadP (\input -> Look (withinParens p n input)))

withinParens :: ReadPrec a -> Int -> String -> Trace a
withinParens p n [] = Both (trace (readPrec_to_P p n) []) (Get Dead)
withinParens p n input@(c : rest)
  | isSpace c = Get (withinParens p n rest)
  | otherwise = Both (trace (readPrec_to_P p n) input) $ Get $
      if c == '(' then Look (andThen (withinParens p minPrec rest) closing) else Dead

list :: ReadPrec a -> ReadPrec [a]
list p = parens $ readWords "[" $ lift $ ReadP $ \input -> Both
  (andThen (lexeme input) (\found rest -> if found == Punc "]" then Done [] rest else Dead))
  (elements p input id input)

-- | Each round takes a comma, so the second argument, a copy of the input, lasts unless the parser of the
-- elements leaves more input than it got.
elements :: ReadPrec a -> String -> ([a] -> [a]) -> String -> Trace [a]
{-# FACT elements :: total #-}
elements p fuel sofar input = andThen (trace (readPrec_to_P p minPrec) input) $ \x after ->
  andThen (lexeme after) $ \found rest ->
    if found == Punc "]" then Done (sofar [x]) rest
    else if found /= Punc "," then Dead
    else case fuel of
      _ : less -> elements p less (\later -> sofar (x : later)) rest
      [] -> unspecified Dead

-- What derived instances are made of: see translate/derive/read.c. Each takes the parser that follows it.

{-# FACT readConstructors, readDelayed, readResult, readWords, readConstant :: recent #-}
{-# FACT readArgument, readComponent :: recent #-}

readConstructors :: [ReadPrec a] -> ReadPrec a
readConstructors constructors = parens (choice constructors)

-- | For a recursive type. A strict machine would otherwise build the parsers of its fields without end.
readDelayed :: (() -> ReadPrec a) -> ReadPrec a
readDelayed p = readP_to_Prec (\n -> readPrec_to_P (p ()) n)

readResult :: a -> ReadPrec a
readResult = pure

-- | Takes names, operators and punctuation. One space stands between each two of them.
readWords :: String -> ReadPrec a -> ReadPrec a
readWords [] next = next
readWords text next = go id text
  where
    go word [] = readWord (word []) next
    go word (c : cs)
      | c == ' ' = readWord (word []) (go id cs)
      | otherwise = go (\later -> word (c : later)) cs

readWord :: String -> ReadPrec a -> ReadPrec a
readWord word next = lexP >>= \found -> case found of
  Ident text | text == word -> next
  Symbol text | text == word -> next
  Punc text | text == word -> next
  _ -> pfail

readConstant :: String -> a -> ReadPrec a
readConstant text x = readWords text (readResult x)

readArgument :: ReadPrec a -> (a -> ReadPrec b) -> ReadPrec b
readArgument p next = step p >>= next

-- | Those words, and then a field that needs no parentheses.
readComponent :: String -> ReadPrec a -> (a -> ReadPrec b) -> ReadPrec b
readComponent text p next = readWords text (reset p >>= next)

-- Numbers

-- | A minus sign needs no parentheses at any precedence: GHC 9.0 reads `Just -1`.
readNumber :: Num a => (Lexeme -> ReadPrec a) -> ReadPrec a
readNumber convert = parens $ lexP >>= \found ->
  if found == Symbol "-" then fmap negate (lexP >>= convert) else convert found

wholeNumber :: Lexeme -> ReadPrec Integer
wholeNumber (Number number) | Just n <- numberToInteger number = pure n
wholeNumber _ = pfail

-- | What is read does wrap around at 64 bits, so that it is GHC's value for any text.
wrappedInt :: Integer -> Int
wrappedWord :: Integer -> Word

instance Read Integer where
  readPrec = readNumber wholeNumber
  readListPrec = list readPrec

instance Read Int where
  readPrec = fmap wrappedInt readPrec
  readListPrec = list readPrec

instance Read Word where
  readsPrec precedence input = map (\(n, rest) -> (wrappedWord n, rest)) (readsPrec precedence input)

instance Read Natural where
  readsPrec precedence input =
    concatMap (\(n, rest) -> if n >= 0 then [(fromInteger n, rest)] else []) (readsPrec precedence input)
  {-# FACT readsPrec :: total #-}

-- Other types

instance Read Char where
  readPrec = parens (lexP >>= \found -> case found of { Char c -> pure c; _ -> pfail })
  readListPrec = parens $
    (lexP >>= \found -> case found of { String text -> pure text; _ -> pfail }) +++ list readPrec
  readList = readPrec_to_S readListPrec minPrec

instance Read a => Read [a] where
  readPrec = readListPrec
  readListPrec = list readPrec

instance Read () where
  readPrec = parens (paren (pure ()))
  readListPrec = list readPrec

deriving instance Read Bool
deriving instance Read Ordering
deriving instance Read a => Read (Maybe a)
deriving instance Read a => Read (NonEmpty a)
deriving instance (Read a, Read b) => Read (Either a b)

instance (Read a, Read b) => Read (a, b) where
  readPrec = parens $ paren $
    readComponent "" readPrec $ \a -> readComponent "," readPrec $ \b -> readResult (a, b)
  readListPrec = list readPrec

instance (Read a, Read b, Read c) => Read (a, b, c) where
  readPrec = parens $ paren $
    readComponent "" readPrec $ \a -> readComponent "," readPrec $ \b ->
    readComponent "," readPrec $ \c -> readResult (a, b, c)
  readListPrec = list readPrec

instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d) where
  readPrec = parens $ paren $
    readComponent "" readPrec $ \a -> readComponent "," readPrec $ \b ->
    readComponent "," readPrec $ \c -> readComponent "," readPrec $ \d -> readResult (a, b, c, d)
  readListPrec = list readPrec

instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e) where
  readPrec = parens $ paren $
    readComponent "" readPrec $ \a -> readComponent "," readPrec $ \b ->
    readComponent "," readPrec $ \c -> readComponent "," readPrec $ \d ->
    readComponent "," readPrec $ \e -> readResult (a, b, c, d, e)
  readListPrec = list readPrec

instance (Read a, Read b, Read c, Read d, Read e, Read f)
      => Read (a, b, c, d, e, f) where
  readPrec = parens $ paren $
    readComponent "" readPrec $ \a -> readComponent "," readPrec $ \b ->
    readComponent "," readPrec $ \c -> readComponent "," readPrec $ \d ->
    readComponent "," readPrec $ \e -> readComponent "," readPrec $ \f -> readResult (a, b, c, d, e, f)
  readListPrec = list readPrec

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g)
      => Read (a, b, c, d, e, f, g) where
  readPrec = parens $ paren $
    readComponent "" readPrec $ \a -> readComponent "," readPrec $ \b ->
    readComponent "," readPrec $ \c -> readComponent "," readPrec $ \d ->
    readComponent "," readPrec $ \e -> readComponent "," readPrec $ \f ->
    readComponent "," readPrec $ \g -> readResult (a, b, c, d, e, f, g)
  readListPrec = list readPrec
