{-# LANGUAGE NoImplicitPrelude #-}
-- | Operations that GHC builds in.
module GHC.Prim (seq, coerce, RealWorld, module Omitted) where

import GHC.Types

infixr 0 `seq`

data RealWorld
{-# FACT type RealWorld :: opaque HsToCoq.Opaque.Unknown_RealWorld #-}

seq :: a -> b -> b
seq _ y = y

coerce :: Coercible a b => a -> b
