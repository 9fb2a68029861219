{-# LANGUAGE NoImplicitPrelude #-}
-- | Threads and transactions, which are left out: only names and types are known.
module GHC.Conc.Sync (module GHC.Conc.Sync, module Omitted) where

import Control.Exception (Exception)
import GHC.Base
import GHC.Show

infixr 0 `par`, `pseq`

data ThreadId
{-# FACT type ThreadId :: opaque HsToCoq.Opaque.Unknown_ThreadId #-}

data STM a
{-# FACT type STM :: opaque HsToCoq.Opaque.Unknown_STM #-}

data TVar a
{-# FACT type TVar :: opaque HsToCoq.Opaque.Unknown_TVar #-}

instance Eq ThreadId
instance Ord ThreadId
instance Show ThreadId
instance Eq (TVar a)
instance Functor STM
instance Applicative STM
instance Monad STM
instance Alternative STM
instance MonadPlus STM

forkIO :: IO () -> IO ThreadId
myThreadId :: IO ThreadId
killThread :: ThreadId -> IO ()
throwTo :: Exception e => ThreadId -> e -> IO ()
yield :: IO ()
getNumCapabilities, getNumProcessors :: IO Int
par, pseq :: a -> b -> b

atomically :: STM a -> IO a
retry :: STM a
orElse :: STM a -> STM a -> STM a
throwSTM :: Exception e => e -> STM a
catchSTM :: Exception e => STM a -> (e -> STM a) -> STM a
newTVar :: a -> STM (TVar a)
newTVarIO :: a -> IO (TVar a)
readTVar :: TVar a -> STM a
readTVarIO :: TVar a -> IO a
writeTVar :: TVar a -> a -> STM ()
