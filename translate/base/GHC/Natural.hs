{-# LANGUAGE NoImplicitPrelude #-}
-- | Whole numbers from zero up.
module GHC.Natural (Natural, module Omitted) where

import GHC.Num
