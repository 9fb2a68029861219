{-# LANGUAGE NoImplicitPrelude #-}
-- | Channels, which are left out: only names and types are known.
module Control.Concurrent.Chan (module Control.Concurrent.Chan, module Omitted) where

import GHC.Base

data Chan a
{-# FACT type Chan :: opaque HsToCoq.Opaque.Unknown_Chan #-}

instance Eq (Chan a)

newChan :: IO (Chan a)
dupChan :: Chan a -> IO (Chan a)
readChan :: Chan a -> IO a
writeChan :: Chan a -> a -> IO ()
getChanContents :: Chan a -> IO [a]
writeList2Chan :: Chan a -> [a] -> IO ()
