{-# LANGUAGE NoImplicitPrelude #-}
-- | Parsers with precedences, which are left out: only names and types are known.
module Text.ParserCombinators.ReadPrec
  ( ReadPrec, Prec, minPrec, prec, step, reset, get, look, (+++), (<++), pfail, choice
  , readPrec_to_S, readS_to_Prec, module Omitted
  ) where

import Control.Monad.Fail
import GHC.Base

infixr 5 +++, <++

data ReadPrec a

type Prec = Int

minPrec :: Prec
step, reset :: ReadPrec a -> ReadPrec a
prec :: Prec -> ReadPrec a -> ReadPrec a
get :: ReadPrec Char
look :: ReadPrec String
pfail :: ReadPrec a
(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
choice :: [ReadPrec a] -> ReadPrec a
readPrec_to_S :: ReadPrec a -> Int -> String -> [(a, String)]
readS_to_Prec :: (Int -> String -> [(a, String)]) -> ReadPrec a

instance Functor ReadPrec
instance Applicative ReadPrec
instance Monad ReadPrec
instance MonadFail ReadPrec
instance Alternative ReadPrec
instance MonadPlus ReadPrec
