{-# LANGUAGE NoImplicitPrelude #-}
-- | Threads and transactions, which are left out: only names and types are known.
module GHC.Conc (module GHC.Conc, module GHC.Conc.Sync, module Omitted) where

import GHC.Base
import GHC.Conc.Sync

threadDelay :: Int -> IO ()
