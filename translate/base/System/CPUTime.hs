{-# LANGUAGE NoImplicitPrelude #-}
-- | Processor time, which is left out: only names and types are known.
module System.CPUTime (module System.CPUTime, module Omitted) where

import GHC.Base
import GHC.Num

getCPUTime :: IO Integer
cpuTimePrecision :: Integer
