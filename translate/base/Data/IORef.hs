{-# LANGUAGE NoImplicitPrelude #-}
-- | Mutable variables, which are left out: only names and types are known.
module Data.IORef (module Data.IORef, module Omitted) where

import GHC.Base

data IORef a

instance Eq (IORef a)

newIORef :: a -> IO (IORef a)
readIORef :: IORef a -> IO a
writeIORef, atomicWriteIORef :: IORef a -> a -> IO ()
modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
