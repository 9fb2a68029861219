{-# LANGUAGE NoImplicitPrelude #-}
-- | Unchecked conversion, which is left out.
module Unsafe.Coerce (unsafeCoerce, module Omitted) where

unsafeCoerce :: a -> b
