{-# LANGUAGE NoImplicitPrelude #-}
-- | The readers of Numeric that need the lexer, apart from it so that its other users do not.
module HsToCoq.Reading.Numbers (readSigned, readFloat) where

import GHC.Base
import GHC.Num
import GHC.Read
import GHC.Real
import HsToCoq.Reading.Lexer
import HsToCoq.Reading.Trace
import Text.Read.Lex (numberToRational)

readSigned :: Real a => ReadS a -> ReadS a
readSigned positive = readParen False $ \input ->
  whole input ++ [(negate n, rest) | (sign, after) <- lex input, sign == "-", (n, rest) <- whole after]
  where
    whole input = [(n, rest) | (text, rest) <- lex input, (n, []) <- positive text]

readFloat :: RealFrac a => ReadS a
readFloat input = [(fromRational (numberToRational n), rest) | (Number n, rest) <- outcomes (lexeme input)]
