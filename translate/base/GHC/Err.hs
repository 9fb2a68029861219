{-# LANGUAGE NoImplicitPrelude #-}
-- | Errors. In Coq each is an opaque value, which needs a Default for its type.
module GHC.Err (error, errorWithoutStackTrace, undefined, patternFailure, module Omitted) where

import GHC.Types

patternFailure :: a

error, errorWithoutStackTrace :: [Char] -> a
error _ = patternFailure
errorWithoutStackTrace _ = patternFailure

undefined :: a
undefined = patternFailure
