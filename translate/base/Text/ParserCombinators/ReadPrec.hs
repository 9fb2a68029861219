{-# LANGUAGE NoImplicitPrelude #-}
-- | Parsers that know the precedence of their context.
module Text.ParserCombinators.ReadPrec
  ( ReadPrec, Prec, minPrec, lift, prec, step, reset, get, look, (+++), (<++), pfail, choice
  , readPrec_to_P, readP_to_Prec, readPrec_to_S, readS_to_Prec
  ) where

import Control.Monad.Fail
import GHC.Base
import GHC.Num
import HsToCoq.Reading.Trace

infixr 5 +++, <++

-- | Not a newtype, so that `deriving newtype Read` converts it with 'fmap'.
data ReadPrec a = ReadPrec (Int -> ReadP a)

type Prec = Int

readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec = ReadPrec

readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_P (ReadPrec p) = p

-- | The combinators wait for input before they use their operands, so a parser may be defined by itself.
tracing :: (Int -> String -> Trace a) -> ReadPrec a
tracing f = ReadPrec (\n -> ReadP (\input -> f n input))

traceAt :: ReadPrec a -> Int -> String -> Trace a
traceAt p n input = trace (readPrec_to_P p n) input

readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S p n input = ordered (traceAt p n input)

readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec reader = tracing (\n input -> Look (inTurn (reader n input)))

lift :: ReadP a -> ReadPrec a
lift p = ReadPrec (\_ -> p)

minPrec :: Prec
minPrec = 0

prec :: Prec -> ReadPrec a -> ReadPrec a
prec limit p = tracing (\n input -> if n <= limit then traceAt p limit input else Dead)

step, reset :: ReadPrec a -> ReadPrec a
step p = tracing (\n -> traceAt p (n + 1))
reset p = tracing (\_ -> traceAt p minPrec)

get :: ReadPrec Char
get = tracing (\_ input -> Get (case input of { c : rest -> Done c rest; [] -> Dead }))

look :: ReadPrec String
look = tracing (\_ input -> Look (Done input input))

pfail :: ReadPrec a
pfail = tracing (\_ _ -> Dead)

(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
p +++ q = tracing (\n input -> Both (traceAt p n input) (traceAt q n input))
p <++ q = tracing (\n -> preferring (traceAt p n) (traceAt q n))

choice :: [ReadPrec a] -> ReadPrec a
choice = foldr (+++) pfail

instance Functor ReadPrec where
  fmap f p = tracing (\n input -> andThen (traceAt p n input) (\x -> Done (f x)))

instance Applicative ReadPrec where
  pure x = tracing (\_ -> Done x)
  liftA2 f p q = tracing (\n input -> andThen (traceAt p n input) (\x -> traceAt (fmap (f x) q) n))

instance Monad ReadPrec where
  p >>= next = tracing (\n input -> andThen (traceAt p n input) (\x -> traceAt (next x) n))

instance MonadFail ReadPrec where
  fail _ = pfail

instance Alternative ReadPrec where
  empty = pfail
  (<|>) = (+++)
  some p = tracing (\n -> trace (some (readPrec_to_P p n)))
  many p = tracing (\n -> trace (many (readPrec_to_P p n)))

instance MonadPlus ReadPrec
