{-# LANGUAGE NoImplicitPrelude #-}
-- | Reading values, which is left out: only names and types are known.
module GHC.Read (module GHC.Read, module Omitted) where

import Data.Either
import GHC.Base
import GHC.Num
import GHC.Real
import Text.ParserCombinators.ReadPrec
import Text.Read.Lex

type ReadS a = String -> [(a, String)]

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]

readParen :: Bool -> ReadS a -> ReadS a
lex, lexLitChar :: ReadS String
readLitChar :: ReadS Char
readListDefault :: Read a => ReadS [a]
readListPrecDefault :: Read a => ReadPrec [a]

lexP :: ReadPrec Lexeme
expectP :: Lexeme -> ReadPrec ()
parens :: ReadPrec a -> ReadPrec a

instance Read ()
instance Read Bool
instance Read Ordering
instance Read Char
instance Read Int
instance Read Integer
instance Read Word
instance Read Natural
instance Read Float
instance Read Double
instance Read (Ratio a)
instance Read a => Read [a]
instance Read a => Read (Maybe a)
instance Read a => Read (NonEmpty a)
instance (Read a, Read b) => Read (Either a b)
instance (Read a, Read b) => Read (a, b)
instance (Read a, Read b, Read c) => Read (a, b, c)
