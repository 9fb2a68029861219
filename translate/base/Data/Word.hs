{-# LANGUAGE NoImplicitPrelude #-}
-- | Unsigned integers.
module Data.Word (Word, Word8, Word16, Word32, Word64, module Omitted) where

import GHC.Word
