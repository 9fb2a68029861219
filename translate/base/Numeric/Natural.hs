{-# LANGUAGE NoImplicitPrelude #-}
-- | Natural numbers.
module Numeric.Natural (Natural) where

import GHC.Num
