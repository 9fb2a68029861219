{-# LANGUAGE NoImplicitPrelude #-}
-- | Raw memory, which is left out.
module Foreign.Marshal
  ( module Foreign.Marshal.Alloc, module Foreign.Marshal.Array
  , module Foreign.Marshal.Utils, module Omitted
  ) where

import Foreign.Marshal.Alloc
import Foreign.Marshal.Array
import Foreign.Marshal.Utils
