{-# LANGUAGE NoImplicitPrelude #-}
-- | How a process ends.
module GHC.IO.Exception (ExitCode (..), IOError, IOException, ioError, userError, module Omitted) where

import Control.Exception (IOException)
import GHC.Base
import GHC.Show
import System.IO.Error

data ExitCode = ExitSuccess | ExitFailure Int
  deriving (Eq, Ord, Show)
