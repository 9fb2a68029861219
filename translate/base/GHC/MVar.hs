{-# LANGUAGE NoImplicitPrelude #-}
-- | Synchronised variables, which are left out: only names and types are known.
module GHC.MVar (module GHC.MVar, module Omitted) where

import GHC.Base

data MVar a
{-# FACT type MVar :: opaque HsToCoq.Opaque.Unknown_MVar #-}

instance Eq (MVar a)

newEmptyMVar :: IO (MVar a)
newMVar :: a -> IO (MVar a)
takeMVar, readMVar :: MVar a -> IO a
putMVar :: MVar a -> a -> IO ()
tryTakeMVar, tryReadMVar :: MVar a -> IO (Maybe a)
tryPutMVar :: MVar a -> a -> IO Bool
isEmptyMVar :: MVar a -> IO Bool
