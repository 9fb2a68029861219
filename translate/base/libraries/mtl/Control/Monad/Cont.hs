-- | Computations that are given the rest of the program.
module Control.Monad.Cont (module Exported, module HsToCoq.Optional) where

import Control.Monad.Cont.Class as Exported
import Control.Monad.Trans.Cont as Exported (Cont, ContT (..), cont, mapCont, mapContT, runCont, withCont, withContT)
import Control.Monad as HsToCoq.Optional
import Control.Monad.Trans as HsToCoq.Optional
import Control.Monad.Trans.Cont as HsToCoq.Optional (evalCont, evalContT)
