{-# LANGUAGE NoImplicitPrelude #-}
-- | Optional values, which are Coq's @option@.
module GHC.Maybe (Maybe (..)) where

data Maybe a = Nothing | Just a
{-# FACT type Maybe :: stops Nothing #-}
