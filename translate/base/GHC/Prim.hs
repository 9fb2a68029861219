{-# LANGUAGE NoImplicitPrelude #-}
-- | Operations that GHC builds in.
module GHC.Prim (seq, coerce, RealWorld, module Omitted) where

import GHC.Types

infixr 0 `seq`

data RealWorld

seq :: a -> b -> b
seq _ y = y

coerce :: Coercible a b => a -> b
