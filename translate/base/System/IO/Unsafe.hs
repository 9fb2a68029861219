{-# LANGUAGE NoImplicitPrelude #-}
-- | Escapes from IO, which are left out.
module System.IO.Unsafe
  ( unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO, module Omitted
  ) where

import GHC.IO
