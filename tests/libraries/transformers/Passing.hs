{-# LANGUAGE CPP, NoMonomorphismRestriction #-}
-- | The transformers that pass values in and out.
module Passing (checks) where

import Actions
import Check
import Control.Applicative
import Control.Monad.Trans.Accum as Accum
import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont (callCC, runCont)
import qualified Control.Monad.Trans.RWS as LazyRWS
import qualified Control.Monad.Trans.RWS.CPS as CPSRWS
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.State as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer as LazyWriter
import qualified Control.Monad.Trans.Writer.CPS as CPSWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter
import Control.Monad.Zip
import Data.Functor.Contravariant
import Data.Functor.Identity

checks :: [Check]
checks =
  [ check "ReaderT" $ each (lift (logged 1) : bound (\x -> ReaderT (logged . mix x))) (`runReaderT` first)
  , check "ReaderT's choice" $ each (fail "no" : added (\x -> ReaderT (forked . mix x))) (`runReaderT` first)
  , check "Reader" $ each counts $ \r ->
      ( each [ask, asks negate, reader (* 2), local (+ 1) ask, mapReader negate ask, withReader (* 3) ask] (`runReader` r)
      , runReaderT (mapReaderT (forked . runIdentity) (withReaderT negate ask)) r
      , runReaderT (mzipWith mix (ReaderT forked) (lift ints)) r )
  , check "lifting to ReaderT"
      ( runCont (runReaderT (Reader.liftCallCC callCC (\exit -> local negate (ask >>= exit)) >>= asks . mix) first) show
      , runReaderT (Reader.liftCatch catching (lift (Left 2)) (asks . mix)) first
      , getOp (runReaderT (contramap negate (ReaderT (const shown))) ()) first )
  , let act x = AccumT (\w -> logged x >>= \y -> return (y + sum w, [y]))
    in check "AccumT" (each (lift (logged 1) : bound act) (`runAccumT` [7]), evalAccumT (act 1) [2], execAccumT (act 1) [2])
  , check "AccumT's choice" $ each (fail "no" : added (\x -> add [x] >> lift (forked x))) (`runAccumT` [7])
  , let act = accum (\w -> (reverse w, [first]))
        actions = [ look, looks (take 1), mapAccum (\(a, w) -> (w, a)) act, readerToAccumT ask
                  , writerToAccumT (LazyWriter.writer ([1], [2])) ]
    in check "Accum"
      ( each actions (\m -> runAccum (act >> m) [7]), evalAccum act [1, 2], execAccum act [1, 2]
      , runAccumT (mapAccumT (\(Identity r) -> [r, r]) act) [1], LazyState.runState (accumToStateT act) [1] )
  , let body exit = add [1] >> exit 1 >> add [2] >> return 2
    in check "lifting to AccumT"
      ( each [Accum.liftCallCC, Accum.liftCallCC'] (\lifted -> runCont (runAccumT (lifted callCC body) [7]) show)
      , runAccumT (Accum.liftCatch catching (add [1] >> lift (Left 2)) (\e -> looks (e :))) [7]
      , runAccumT (liftListen listening (add [1] >> lift (logged 2))) [7]
      , runAccumT (liftPass passing (add [1] >> lift (logged 2) >> return ('a', (0 :)))) [7] )
#define T LazyState
#include "State.inc"
#define T StrictState
#include "State.inc"
#define T LazyWriter
#include "Writer.inc"
#define T StrictWriter
#include "Writer.inc"
#define T LazyRWS
#include "RWS.inc"
#define T StrictRWS
#include "RWS.inc"
#define CPS
#define T CPSWriter
#include "Writer.inc"
#define T CPSRWS
#include "RWS.inc"
  ]
