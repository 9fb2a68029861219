{-# LANGUAGE NoImplicitPrelude #-}
-- | Parsers that try all choices at once. The shape of each definition decides the order of its
-- results: see HsToCoq.Reading.Trace.
module Text.ParserCombinators.ReadP
  ( ReadP, ReadS, get, look, (+++), (<++), gather, pfail, eof, satisfy, char, string
  , munch, munch1, skipSpaces, choice, count, between, option, optional, many, many1
  , skipMany, skipMany1, sepBy, sepBy1, endBy, endBy1, chainr, chainl, chainl1, chainr1
  , manyTill, readP_to_S, readS_to_P
  ) where

import GHC.Base hiding (many)
import HsToCoq.Primitives (applyTimes, recurse, unspecified)
import HsToCoq.Reading.Trace

infixr 5 +++, <++

readP_to_S :: ReadP a -> ReadS a
readP_to_S p input = ordered (trace p input)

readS_to_P :: ReadS a -> ReadP a
readS_to_P reader = ReadP (\input -> Look (inTurn (reader input)))

-- Characters

get :: ReadP Char
get = satisfy (\_ -> True)

look :: ReadP String
look = ReadP (\input -> Look (Done input input))

satisfy :: (Char -> Bool) -> ReadP Char
satisfy passes = ReadP $ \input -> Get $ case input of
  c : rest | passes c -> Done c rest
  _ -> Dead

char :: Char -> ReadP Char
char wanted = satisfy (\c -> wanted == c)

string :: String -> ReadP String
string text = ReadP (\input -> Look (matching text (Done text) input))

munch, munch1 :: (Char -> Bool) -> ReadP String
munch passes = ReadP (\input -> Look (spanning passes Done input))
munch1 passes = liftA2 (:) (satisfy passes) (munch passes)

eof, skipSpaces :: ReadP ()
eof = ReadP (\input -> Look (case input of { [] -> Done () []; _ -> Dead }))
skipSpaces = ReadP (afterSpaces (Done ()))

gather :: ReadP a -> ReadP (String, a)
gather p = ReadP (\input -> recorded (replayed (trace p input)) input)

-- Choices

pfail :: ReadP a
pfail = empty

(+++), (<++) :: ReadP a -> ReadP a -> ReadP a
p +++ q = p <|> q
p <++ q = ReadP (preferring (\input -> trace p input) (\input -> trace q input))

choice :: [ReadP a] -> ReadP a
choice = foldr (+++) pfail

option :: a -> ReadP a -> ReadP a
option x p = p +++ pure x

optional :: ReadP a -> ReadP ()
optional p = option () (() <$ p)

between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close p = open >> liftA2 const p close

-- Repetition. With a parser that takes no input it does not end, so all but 'count' run on fuel.

count :: Int -> ReadP a -> ReadP [a]
count n p = applyTimes n (liftA2 (:) p) (pure [])

-- | A parser that may call itself, with a state.
looping :: ((s -> ReadP a) -> s -> ReadP a) -> s -> ReadP a
looping body start = ReadP (recurse (\_ _ -> unspecified Dead) step start)
  where
    step again state input = trace (body (\later -> ReadP (\rest -> again later rest)) state) input

-- | Its state is the elements so far, as a function that puts them before a list.
collecting :: (ReadP [a] -> ReadP [a] -> ReadP [a]) -> ReadP a -> ReadP [a]
collecting choose p =
  looping (\again sofar -> choose (pure (sofar [])) (p >>= \x -> again (\xs -> sofar (x : xs)))) id

many, many1 :: ReadP a -> ReadP [a]
many = collecting (+++)
many1 p = liftA2 (:) p (many p)

manyTill :: ReadP a -> ReadP end -> ReadP [a]
manyTill p end = collecting (\stop more -> (end >> stop) <++ more) p

skipMany, skipMany1 :: ReadP a -> ReadP ()
skipMany p = looping (\again _ -> pure () +++ (p >> again ())) ()
skipMany1 p = p >> skipMany p

sepBy, sepBy1, endBy, endBy1 :: ReadP a -> ReadP sep -> ReadP [a]
sepBy p separator = option [] (sepBy1 p separator)
sepBy1 p separator = liftA2 (:) p (many (separator >> p))
endBy p separator = many (liftA2 const p separator)
endBy1 p separator = many1 (liftA2 const p separator)

chainl, chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl p operator none = option none (chainl1 p operator)
chainr p operator none = option none (chainr1 p operator)

chainl1, chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainl1 p operator = p >>= looping (\again x -> option x (liftA2 (\f -> f x) operator p >>= again))
chainr1 p operator = looping step id
  where
    step again outer = p >>= \x -> option (outer x) (operator >>= \f -> again (\y -> outer (f x y)))
