{-# LANGUAGE NoImplicitPrelude #-}
-- | Reading values, which is left out: only names and types are known.
module GHC.Read (module GHC.Read, module Omitted) where

import Control.Monad.Fail
import Data.Either
import GHC.Base
import GHC.Num
import GHC.Real

infixr 5 +++, <++

type ReadS a = String -> [(a, String)]

data ReadPrec a

data Number

data Lexeme
  = Char Char | String String | Punc String | Ident String | Symbol String
  | Number Number | EOF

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
parens, step, reset :: ReadPrec a -> ReadPrec a
prec :: Int -> ReadPrec a -> ReadPrec a
pfail :: ReadPrec a
(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
choice :: [ReadPrec a] -> ReadPrec a
readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a

instance Functor ReadPrec
instance Applicative ReadPrec
instance Monad ReadPrec
instance MonadFail ReadPrec
instance Alternative ReadPrec
instance MonadPlus ReadPrec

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
