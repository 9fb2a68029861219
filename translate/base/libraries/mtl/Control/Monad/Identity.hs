-- | The monad, and the transformer, that add nothing.
module Control.Monad.Identity (module Exported, module HsToCoq.Optional) where

import Data.Functor.Identity as Exported
import Control.Monad.Trans.Identity as Exported
import Control.Monad as HsToCoq.Optional
import Control.Monad.Fix as HsToCoq.Optional
