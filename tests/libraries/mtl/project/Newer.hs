{-# LANGUAGE DerivingVia, FlexibleInstances, GeneralizedNewtypeDeriving, MultiParamTypeClasses #-}
-- | What transformers 0.6 and mtl 2.3 have, and GHC 9.0's versions lack.
module Newer where

import Control.Monad.Accum
import Control.Monad.Cont
import Control.Monad.Except
import qualified Control.Monad.RWS.CPS as RWS
import Control.Monad.Reader
import Control.Monad.Select
import Control.Monad.State
import Control.Monad.Trans.Accum (Accum, runAccum, runAccumT)
import Control.Monad.Trans.Except (finallyE, handleE, onE, throwE, tryE)
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Select (runSelect)
import Control.Monad.Trans.State (modifyM)
import Control.Monad.Writer.CPS

logged :: ExceptT Int (Writer [Int]) a -> (Either Int a, [Int])
logged = runWriter . runExceptT

cleanedUp :: [(Either Int Int, [Int])]
cleanedUp = map logged
  [ handleE (return . negate) (throwE 1), either negate id <$> tryE (tell [1] >> throwE 2)
  , finallyE (throwE 1) (tell [2]), finallyE (return 1) (tell [2]), finallyE (throwE 1) (throwE 2)
  , onE (throwE 1) (tell [2]), onE (return 1) (tell [2]) ]

handled :: [Either Int Int]
handled =
  [ either negate id <$> tryError (Left 1), withError (+ 1) (Left 1), handleError (Right . negate) (Left 1)
  , mapError (maybe (Left 0) (Right . either (\() -> Left 7) Right)) Nothing
  , modifyError length (throwError "abc"), modifyError (\() -> 0) (return 4) ]

small :: ([Int], [Maybe Int], Int)
small = (execStateT (modifyM (\s -> [s, s + 1])) 1, runMaybeT (hoistMaybe (Just 2)), evalCont (return 3))

passed :: (Int, Int, [Int])
passed = RWS.runRWS (ask >>= \r -> tell [r] >> censor reverse (tell [2, 3]) >> state (\s -> (s, s + r))) 1 10

newtype Tally a = Tally (MaybeT (Accum [Int]) a)
  deriving (Functor, Applicative, Monad)
  deriving (MonadAccum [Int]) via LiftingAccum MaybeT (Accum [Int])

accumulated :: (Maybe Int, [Int])
accumulated = case add [2] >> accum (\seen -> ((), reverse seen)) >> looks sum of
  Tally m -> runAccum (runMaybeT m) [1]

throughAccum :: ((Int, [Int]), Int)
throughAccum = runState (runAccumT (add [1] >> modify (+ 1) >> get) []) 5

selected :: Int
selected = runSelect (runReaderT (select (\good -> if good 1 then 1 else 2) >>= asks . (*)) 10) (> 10)
