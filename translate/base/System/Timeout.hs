{-# LANGUAGE NoImplicitPrelude #-}
-- | Time limits, which are left out: only names and types are known.
module System.Timeout (module System.Timeout, module Omitted) where

import GHC.Base

timeout :: Int -> IO a -> IO (Maybe a)
