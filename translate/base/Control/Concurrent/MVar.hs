{-# LANGUAGE NoImplicitPrelude #-}
-- | Synchronised variables, which are left out: only names and types are known.
module Control.Concurrent.MVar
  ( module Control.Concurrent.MVar, module GHC.MVar, module Omitted
  ) where

import GHC.Base
import GHC.MVar

swapMVar :: MVar a -> a -> IO a
withMVar, withMVarMasked :: MVar a -> (a -> IO b) -> IO b
modifyMVar_, modifyMVarMasked_ :: MVar a -> (a -> IO a) -> IO ()
modifyMVar, modifyMVarMasked :: MVar a -> (a -> IO (a, b)) -> IO b
