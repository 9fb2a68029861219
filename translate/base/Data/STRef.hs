{-# LANGUAGE NoImplicitPrelude #-}
-- | Variables of state threads, which are left out: only names and types are known.
module Data.STRef (module Data.STRef, STRef, newSTRef, readSTRef, writeSTRef, module Omitted) where

import GHC.ST
import GHC.STRef

modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
