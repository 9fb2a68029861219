{-# LANGUAGE NoImplicitPrelude #-}
-- | C's types, which are left out.
module Foreign.C (module Foreign.C.String, module Foreign.C.Types, module Omitted) where

import Foreign.C.String
import Foreign.C.Types
