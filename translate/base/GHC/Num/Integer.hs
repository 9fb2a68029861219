{-# LANGUAGE NoImplicitPrelude #-}
-- | Integers, which are Coq's @Z@.
module GHC.Num.Integer (Integer, module Omitted) where

data Integer
{-# FACT type Integer :: number exact #-}
