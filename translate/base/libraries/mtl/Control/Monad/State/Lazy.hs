-- | State that is passed along.
module Control.Monad.State.Lazy (module Exported, module HsToCoq.Optional) where

import Control.Monad.State.Class as Exported
import Control.Monad.Trans.State.Lazy as Exported
  (State, StateT (..), evalState, evalStateT, execState, execStateT, mapState, mapStateT, runState, withState, withStateT)
import Control.Monad as HsToCoq.Optional
import Control.Monad.Fix as HsToCoq.Optional
import Control.Monad.Trans as HsToCoq.Optional
