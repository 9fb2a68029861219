{-# LANGUAGE NoImplicitPrelude #-}
-- | Reading values, which is left out: only names and types are known.
module Text.Read
  ( module Text.ParserCombinators.ReadPrec, Read (..), ReadS, reads, read, readParen
  , lex, Lexeme (..), lexP, parens, readListDefault, readListPrecDefault, readMaybe
  , readEither, module Omitted
  ) where

import Data.Either
import GHC.Base
import GHC.Read
import Text.ParserCombinators.ReadPrec
import Text.Read.Lex

read :: Read a => String -> a
reads :: Read a => ReadS a
readMaybe :: Read a => String -> Maybe a
readEither :: Read a => String -> Either String a
