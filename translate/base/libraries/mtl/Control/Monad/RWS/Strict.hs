-- | An environment, output and state at once.
module Control.Monad.RWS.Strict (module Exported, module HsToCoq.Optional) where

import Control.Monad.RWS.Class as Exported
import Control.Monad.Trans.RWS.Strict as Exported
  (RWS, RWST (..), evalRWS, evalRWST, execRWS, execRWST, mapRWS, mapRWST, runRWS, rws, withRWS, withRWST)
import Control.Monad as HsToCoq.Optional
import Control.Monad.Fix as HsToCoq.Optional
import Control.Monad.Trans as HsToCoq.Optional
import Data.Monoid as HsToCoq.Optional
