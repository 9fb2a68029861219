{-# LANGUAGE NoImplicitPrelude #-}
-- | Threads, which are left out: only names and types are known.
module Control.Concurrent
  ( module Control.Concurrent, module Control.Concurrent.Chan, module Control.Concurrent.MVar
  , ThreadId, forkIO, myThreadId, killThread, throwTo, yield, threadDelay, getNumCapabilities, module Omitted
  ) where

import Control.Concurrent.Chan
import Control.Concurrent.MVar
import Control.Exception (SomeException)
import Data.Either
import GHC.Base
import GHC.Conc

forkOS :: IO () -> IO ThreadId
forkFinally :: IO a -> (Either SomeException a -> IO ()) -> IO ThreadId
