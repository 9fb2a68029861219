{-# LANGUAGE NoImplicitPrelude #-}
-- | Reading values.
module Text.Read
  ( module Text.ParserCombinators.ReadPrec, Read (..), ReadS, reads, read, readParen
  , lex, Lexeme (..), lexP, parens, readListDefault, readListPrecDefault, readMaybe
  , readEither
  ) where

import Data.Either
import GHC.Base
import GHC.Read
import HsToCoq.Instances.Read ()
import HsToCoq.Reading.Lexer (Lexeme (..))
import HsToCoq.Reading.Trace
import Text.ParserCombinators.ReadPrec
import Text.Read.Lex ()

reads :: Read a => ReadS a
reads = readsPrec minPrec

readEither :: Read a => String -> Either String a
readEither input = case outcomes (andThen (trace (readPrec_to_P readPrec minPrec) input) atEnd) of
  [(x, _)] -> Right x
  [] -> Left "Prelude.read: no parse"
  _ -> Left "Prelude.read: ambiguous parse"
  where
    atEnd x = afterSpaces (\rest -> case rest of { [] -> Done x []; _ -> Dead })

readMaybe :: Read a => String -> Maybe a
readMaybe input = case readEither input of
  Right x -> Just x
  Left _ -> Nothing

read :: Read a => String -> a
{-# FACT read :: partial "it fails on a text that has no parse, or several" #-}
read input = case readEither input of
  Right x -> x
  Left message -> errorWithoutStackTrace message
