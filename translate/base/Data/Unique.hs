{-# LANGUAGE NoImplicitPrelude #-}
-- | Unique tokens, which are left out: only names and types are known.
module Data.Unique (module Data.Unique, module Omitted) where

import GHC.Base

data Unique
{-# FACT type Unique :: opaque HsToCoq.Opaque.Unknown_Unique #-}

instance Eq Unique
instance Ord Unique

newUnique :: IO Unique
hashUnique :: Unique -> Int
