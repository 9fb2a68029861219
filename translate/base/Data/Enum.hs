{-# LANGUAGE NoImplicitPrelude #-}
-- | Types whose values are numbered.
module Data.Enum (Enum (..), Bounded (..)) where

import GHC.Enum
