{-# LANGUAGE NoImplicitPrelude #-}
-- | Natural numbers, which are Coq's @N@.
module GHC.Num.Natural (Natural, module Omitted) where

data Natural
{-# FACT type Natural :: number "exact 0 *" #-}
