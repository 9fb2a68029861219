{-# LANGUAGE NoImplicitPrelude #-}
-- | The monoids of Data.Bits. In a Coq file of their own, they hide no `And` or `Xor` from a proof that
-- imports that module. Their instances are in HsToCoq.Instances.Bitwise.
module HsToCoq.Bitwise (And (..), Ior (..), Xor (..), Iff (..)) where

newtype And a = And {getAnd :: a}
{-# FACT type And, And, getAnd :: recent #-}

newtype Ior a = Ior {getIor :: a}
{-# FACT type Ior, Ior, getIor :: recent #-}

newtype Xor a = Xor {getXor :: a}
{-# FACT type Xor, Xor, getXor :: recent #-}

newtype Iff a = Iff {getIff :: a}
{-# FACT type Iff, Iff, getIff :: recent #-}
