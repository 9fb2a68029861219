{-# LANGUAGE NoImplicitPrelude #-}
-- | What calls to C need. All but bits and sized integers is left out.
module Foreign
  ( module Data.Bits, module Data.Int, module Data.Word, module Foreign.ForeignPtr
  , module Foreign.Marshal, module Foreign.Ptr, module Foreign.Storable, module Omitted
  ) where

import Data.Bits
import Data.Int
import Data.Word
import Foreign.ForeignPtr
import Foreign.Marshal
import Foreign.Ptr
import Foreign.Storable
