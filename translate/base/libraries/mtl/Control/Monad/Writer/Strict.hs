-- | Output that is collected.
module Control.Monad.Writer.Strict (module Exported, module HsToCoq.Optional) where

import Control.Monad.Writer.Class as Exported
import Control.Monad.Trans.Writer.Strict as Exported
  (Writer, WriterT (..), execWriter, execWriterT, mapWriter, mapWriterT, runWriter)
import Control.Monad as HsToCoq.Optional
import Control.Monad.Fix as HsToCoq.Optional
import Control.Monad.Trans as HsToCoq.Optional
import Data.Monoid as HsToCoq.Optional
