{-# LANGUAGE NoImplicitPrelude #-}
-- | The class behind overloaded lists.
module GHC.IsList (IsList (..)) where

import GHC.Exts
