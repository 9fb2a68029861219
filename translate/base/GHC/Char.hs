{-# LANGUAGE NoImplicitPrelude #-}
-- | Characters from their code points.
module GHC.Char (chr) where

import GHC.Types

chr :: Int -> Char
