-- | Output that is collected by passing along what has been written so far.
module Control.Monad.Writer.CPS (module Exported, module HsToCoq.Optional) where

import Control.Monad.Writer.Class as Exported
import Control.Monad.Trans.Writer.CPS as Exported
  (Writer, WriterT, execWriter, execWriterT, mapWriter, mapWriterT, runWriter, runWriterT)
import Control.Monad as HsToCoq.Optional
import Control.Monad.Fix as HsToCoq.Optional
import Control.Monad.Trans as HsToCoq.Optional
import Data.Monoid as HsToCoq.Optional
