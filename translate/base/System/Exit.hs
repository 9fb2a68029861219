{-# LANGUAGE NoImplicitPrelude #-}
-- | Ending the process, which is left out: only names and types are known.
module System.Exit (module System.Exit, ExitCode (..), module Omitted) where

import GHC.Base
import GHC.IO.Exception

exitWith :: ExitCode -> IO a
exitFailure, exitSuccess :: IO a
die :: String -> IO a
