{-# LANGUAGE NoImplicitPrelude #-}
-- | What a ReadP is: a function from the input to a trace of all that the parser does with it.
--
-- GHC runs the alternatives of a parser in step, so the order of its results depends on when each one
-- is found. A trace keeps the steps that decide this, and 'schedule' replays them.
--
-- No guard falls through to a costly equation, here or in the other modules of reading. That equation would
-- become a `let`, which vm_compute evaluates whether or not it is needed.
module HsToCoq.Reading.Trace
  ( Trace (..), ReadP (..), ReadS, andThen, outcomes, spanning, afterSpaces, matching
  , recorded, inTurn, ordered, replayed, preferring
  ) where

import Control.Monad.Fail
import GHC.Base
import HsToCoq.Primitives (isWhiteSpace, recurse, unspecified)

type ReadS a = String -> [(a, String)]

data Trace a
  = Dead
  | Done a String            -- ^ A result, and the input that is left.
  | Get (Trace a)            -- ^ It takes a character, or waits in vain for one.
  | Look (Trace a)           -- ^ It looks ahead.
  | Both (Trace a) (Trace a)
  | Apart (Trace a)          -- ^ It runs to its end by itself, as what follows a 'ReadS' does.

data ReadP a = ReadP {trace :: String -> Trace a}

andThen :: Trace a -> (a -> String -> Trace b) -> Trace b
andThen start next = go start
  where
    go Dead = Dead
    go (Done x rest) = next x rest
    go (Get t) = Get (go t)
    go (Look t) = Look (go t)
    go (Both t u) = Both (go t) (go u)
    go (Apart t) = Apart (go t)

-- | The results, for those who do not mind their order.
outcomes :: Trace a -> [(a, String)]
outcomes Dead = []
outcomes (Done x rest) = [(x, rest)]
outcomes (Get t) = outcomes t
outcomes (Look t) = outcomes t
outcomes (Both t u) = outcomes t ++ outcomes u
outcomes (Apart t) = outcomes t

-- | Takes the longest prefix that passes a test, and goes on with that and the rest.
spanning :: (Char -> Bool) -> (String -> String -> Trace a) -> String -> Trace a
spanning _ next [] = next [] []
spanning passes next input@(c : cs) =
  if passes c then Get (spanning passes (\taken -> next (c : taken)) cs) else next [] input

afterSpaces :: (String -> Trace a) -> String -> Trace a
afterSpaces next input = Look (spanning isWhiteSpace (\_ -> next) input)

-- | Takes the given text.
matching :: String -> (String -> Trace a) -> String -> Trace a
matching [] next rest = next rest
matching (wanted : later) next (c : cs) | c == wanted = Get (matching later next cs)
matching _ _ _ = Dead

-- | Pairs each result with the part of the input that it took.
recorded :: Trace a -> String -> Trace (String, a)
{-# FACT recorded :: partial "`gather` fails on a parser that uses `readS_to_P`" #-}
recorded = go id
  where
    go :: (String -> String) -> Trace a -> String -> Trace (String, a)
    go taken (Done x rest) _ = Done (taken [], x) rest
    go taken (Get t) (c : cs) = Get (go (\later -> taken (c : later)) t cs)
    go _ (Get _) [] = Get Dead
    go taken (Look t) input = Look (go taken t input)
    go taken (Both t u) input = Both (go taken t input) (go taken u input)
    go _ (Apart _) _ = unspecified Dead
    go _ Dead _ = Dead

-- | Results that were found elsewhere. Each is followed to its end before the next.
inTurn :: [(a, String)] -> Trace a
inTurn = foldr (\(x, rest) -> Both (Apart (Done x rest))) Dead

-- The order of results

-- | A trace whose alternatives have been brought into step.
data Schedule a
  = Over
  | Gives a String (Schedule a)
  | Gets (Schedule a)
  | Looks (Schedule a)
  | Ends [(a, String)]       -- ^ All the results that are left. There is at least one.

results :: Schedule a -> [(a, String)]
results Over = []
results (Gives x rest later) = (x, rest) : results later
results (Gets later) = results later
results (Looks later) = results later
results (Ends found) = found

-- | Results come first, from the left; then looks; and a character is taken once both sides want it.
together :: Schedule a -> Schedule a -> Schedule a
together Over = id
together (Gives x rest p) = \q -> Gives x rest (together p q)
together (Ends found) = go
  where
    go Over = Ends found
    go (Gives x rest q) = Gives x rest (go q)
    go (Ends more) = Ends (found ++ more)
    go q = Looks (Ends (found ++ results q))
together (Looks p) = go
  where
    go Over = Looks p
    go (Gives x rest q) = Gives x rest (go q)
    go (Ends more) = Looks (Ends (results p ++ more))
    go (Looks q) = Looks (together p q)
    go q = Looks (together p q)
together (Gets p) = go
  where
    go Over = Gets p
    go (Gives x rest q) = Gives x rest (go q)
    go (Ends more) = Looks (Ends (results p ++ more))
    go (Looks q) = Looks (go q)
    go (Gets q) = Gets (together p q)

schedule :: Trace a -> Schedule a
schedule Dead = Over
schedule (Done x rest) = Gives x rest Over
schedule (Get t) = Gets (schedule t)
schedule (Look t) = Looks (schedule t)
schedule (Both t u) = together (schedule t) (schedule u)
schedule (Apart t) = case results (schedule t) of
  [] -> Over
  found -> Ends found

-- | The results, in GHC's order.
ordered :: Trace a -> [(a, String)]
ordered t = results (schedule t)

unscheduled :: Schedule a -> Trace a
unscheduled Over = Dead
unscheduled (Gives x rest later) = Both (Done x rest) (unscheduled later)
unscheduled (Gets later) = Get (unscheduled later)
unscheduled (Looks later) = Look (unscheduled later)
unscheduled (Ends found) = inTurn found

-- | The trace of a parser that is brought into step before anything follows it.
replayed :: Trace a -> Trace a
replayed t = unscheduled (schedule t)

-- | The first parser if it has a result, or else the second.
preferring :: (String -> Trace a) -> (String -> Trace a) -> String -> Trace a
preferring first second input = Look (go id (schedule (first input)))
  where
    go _ Over = second input
    go taken (Gets later) = go (\t -> Get (taken t)) later
    go taken (Looks later) = go taken later
    go _ (Ends found) = inTurn found
    go taken giving = taken (unscheduled giving)

-- Instances. None matches on a parser before it has input, so a parser may be defined by itself.

instance Functor ReadP where
  fmap f p = ReadP (\input -> andThen (trace p input) (\x -> Done (f x)))

instance Applicative ReadP where
  pure x = ReadP (Done x)
  liftA2 f p q = ReadP (\input -> andThen (trace p input) (\x -> trace (fmap (f x) q)))

instance Monad ReadP where
  p >>= next = ReadP (\input -> andThen (trace p input) (\x -> trace (next x)))

instance MonadFail ReadP where
  fail _ = ReadP (\_ -> Dead)

instance Alternative ReadP where
  empty = ReadP (\_ -> Dead)
  p <|> q = ReadP (\input -> Both (trace p input) (trace q input))
  some p = liftA2 (:) p (greedily p)
  many p = greedily p

instance MonadPlus ReadP

-- | The class's 'many', in a form that a strict machine can run.
greedily :: ReadP a -> ReadP [a]
greedily p = ReadP (recurse (\_ -> unspecified Dead) step)
  where
    step more input = Both
      (andThen (trace p input) (\x rest -> andThen (more rest) (\xs -> Done (x : xs))))
      (Done [] input)
