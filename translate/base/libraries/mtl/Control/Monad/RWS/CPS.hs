-- | An environment, output and state at once. What has been written so far is passed along like the state.
module Control.Monad.RWS.CPS (module Exported, module HsToCoq.Optional) where

import Control.Monad.RWS.Class as Exported
import Control.Monad.Trans.RWS.CPS as Exported
  (RWS, RWST, evalRWS, evalRWST, execRWS, execRWST, mapRWS, mapRWST, runRWS, runRWST, rws, withRWS, withRWST)
import Control.Monad as HsToCoq.Optional
import Control.Monad.Fix as HsToCoq.Optional
import Control.Monad.Trans as HsToCoq.Optional
import Data.Monoid as HsToCoq.Optional
