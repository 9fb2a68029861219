-- | Conversions that do not copy, which are left out: only names and types are known.
module Data.Array.Unsafe (castSTUArray, castIOUArray, unsafeFreeze, unsafeThaw, module Omitted) where

import Data.Array.MArray.Internal
