{-# LANGUAGE NoImplicitPrelude #-}
-- | Pointers, which are left out.
module Foreign.Ptr (module GHC.Ptr, module Omitted) where

import GHC.Ptr
