{-# LANGUAGE NoImplicitPrelude #-}
-- | A primitive is a function to a builder. Its size is not recorded.
module Data.ByteString.Builder.Prim.Internal (module Data.ByteString.Builder.Prim.Internal, module Omitted) where

import Data.ByteString.Builder.Internal (Builder)

-- | The first parameter only keeps the two kinds apart.
newtype Primitive size a = Primitive (a -> Builder)

data FixedSize = FixedSize

data BoundedSize = BoundedSize

type FixedPrim = Primitive FixedSize

type BoundedPrim = Primitive BoundedSize

encoding :: Primitive size a -> a -> Builder
encoding (Primitive write) = write
