{-# LANGUAGE NoImplicitPrelude #-}
-- | Haskell's tokens, which are left out: only names and types are known.
module Text.Read.Lex (Lexeme (..), Number, module Omitted) where

import GHC.Base

data Number

data Lexeme
  = Char Char | String String | Punc String | Ident String | Symbol String
  | Number Number | EOF
