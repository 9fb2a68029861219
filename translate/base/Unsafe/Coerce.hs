{-# LANGUAGE NoImplicitPrelude #-}
-- | Unchecked conversion, which is left out.
module Unsafe.Coerce (unsafeCoerce) where

unsafeCoerce :: a -> b
