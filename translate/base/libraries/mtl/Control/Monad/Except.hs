-- | Computations that may stop with an error.
module Control.Monad.Except (module Exported, module HsToCoq.Optional) where

import Control.Monad.Error.Class as Exported hiding (Error (..))
import Control.Monad.Trans.Except as Exported
  (Except, ExceptT (..), mapExcept, mapExceptT, runExcept, runExceptT, withExcept, withExceptT)
import Control.Monad as HsToCoq.Optional
import Control.Monad.Fix as HsToCoq.Optional
import Control.Monad.Trans as HsToCoq.Optional
