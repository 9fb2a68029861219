{-# LANGUAGE NoImplicitPrelude #-}
-- | A Show instance for functions, which says nothing about them.
module Text.Show.Functions () where

import GHC.Show

instance Show (a -> b) where
  showsPrec _ _ = showString "<function>"
