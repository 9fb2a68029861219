{-# LANGUAGE NoImplicitPrelude #-}
-- | Integers, which are Coq's @Z@.
module GHC.Num.Integer (Integer) where

data Integer
