{-# LANGUAGE NoImplicitPrelude #-}
-- | Conversion between a newtype and its representation.
module Data.Coerce (coerce, Coercible) where

import GHC.Prim
import GHC.Types
