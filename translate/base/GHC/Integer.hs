{-# LANGUAGE NoImplicitPrelude #-}
-- | Whole numbers.
module GHC.Integer (Integer, module Omitted) where

import GHC.Num
