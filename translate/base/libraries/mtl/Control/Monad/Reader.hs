-- | An environment that can be read.
module Control.Monad.Reader (module Exported, module HsToCoq.Optional) where

import Control.Monad.Reader.Class as Exported
import Control.Monad.Trans.Reader as Exported
  (Reader, ReaderT (..), mapReader, mapReaderT, runReader, withReader, withReaderT)
import Control.Monad as HsToCoq.Optional
import Control.Monad.Fix as HsToCoq.Optional
import Control.Monad.Trans as HsToCoq.Optional
