{-# LANGUAGE NoImplicitPrelude #-}
-- | Characters from their code points.
module GHC.Char (chr, module Omitted) where

import GHC.Types

chr :: Int -> Char
{-# FACT chr :: fails-unless "#1 >= 0 && #1 <= 1114111"; computes conversion #-}
