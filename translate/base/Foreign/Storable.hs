{-# LANGUAGE NoImplicitPrelude #-}
-- | Values in raw memory, which are left out: only names and types are known.
module Foreign.Storable (module Foreign.Storable, module Omitted) where

import GHC.Base
import GHC.Ptr

class Storable a where
  sizeOf, alignment :: a -> Int
  peek :: Ptr a -> IO a
  poke :: Ptr a -> a -> IO ()
  peekElemOff :: Ptr a -> Int -> IO a
  pokeElemOff :: Ptr a -> Int -> a -> IO ()
  peekByteOff :: Ptr b -> Int -> IO a
  pokeByteOff :: Ptr b -> Int -> a -> IO ()
