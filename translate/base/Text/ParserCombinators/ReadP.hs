{-# LANGUAGE NoImplicitPrelude #-}
-- | Parsers that try all choices at once, which are left out: only names and types are known.
module Text.ParserCombinators.ReadP
  ( module Text.ParserCombinators.ReadP, ReadS, module Omitted
  ) where

import Control.Monad.Fail
import GHC.Base hiding (many)
import GHC.Read (ReadS)

infixr 5 +++, <++

data ReadP a
{-# FACT type ReadP :: opaque HsToCoq.Opaque.Unknown_ReadP #-}

instance Functor ReadP
instance Applicative ReadP
instance Monad ReadP
instance MonadFail ReadP
instance Alternative ReadP
instance MonadPlus ReadP

get :: ReadP Char
look :: ReadP String
eof, skipSpaces :: ReadP ()
pfail :: ReadP a
(+++), (<++) :: ReadP a -> ReadP a -> ReadP a
gather :: ReadP a -> ReadP (String, a)
satisfy :: (Char -> Bool) -> ReadP Char
char :: Char -> ReadP Char
string :: String -> ReadP String
munch, munch1 :: (Char -> Bool) -> ReadP String
choice :: [ReadP a] -> ReadP a
count :: Int -> ReadP a -> ReadP [a]
between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
option :: a -> ReadP a -> ReadP a
optional, skipMany, skipMany1 :: ReadP a -> ReadP ()
many, many1 :: ReadP a -> ReadP [a]
sepBy, sepBy1, endBy, endBy1, manyTill :: ReadP a -> ReadP sep -> ReadP [a]
chainl, chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl1, chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
readP_to_S :: ReadP a -> ReadS a
readS_to_P :: ReadS a -> ReadP a
