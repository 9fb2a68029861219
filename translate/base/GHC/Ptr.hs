{-# LANGUAGE NoImplicitPrelude #-}
-- | Pointers, which are left out: only names and types are known.
module GHC.Ptr (module GHC.Ptr, module Omitted) where

import GHC.Base
import GHC.Show

data Ptr a
{-# FACT type Ptr :: opaque HsToCoq.Opaque.Unknown_Ptr #-}

data FunPtr a
{-# FACT type FunPtr :: opaque HsToCoq.Opaque.Unknown_FunPtr #-}

instance Eq (Ptr a)
instance Ord (Ptr a)
instance Show (Ptr a)
instance Eq (FunPtr a)
instance Ord (FunPtr a)
instance Show (FunPtr a)

nullPtr :: Ptr a
castPtr :: Ptr a -> Ptr b
plusPtr :: Ptr a -> Int -> Ptr b
minusPtr :: Ptr a -> Ptr b -> Int
alignPtr :: Ptr a -> Int -> Ptr a
nullFunPtr :: FunPtr a
castFunPtr :: FunPtr a -> FunPtr b
castFunPtrToPtr :: FunPtr a -> Ptr b
castPtrToFunPtr :: Ptr a -> FunPtr b
