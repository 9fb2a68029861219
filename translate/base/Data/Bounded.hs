{-# LANGUAGE NoImplicitPrelude #-}
-- | Types with a least and a greatest value.
module Data.Bounded (Bounded (..)) where

import GHC.Enum
