{-# LANGUAGE NoImplicitPrelude #-}
-- | Characters from their code points.
module GHC.Char (chr, module Omitted) where

import GHC.Types

chr :: Int -> Char
