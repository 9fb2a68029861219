{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | The instances of ExceptT that lift.
module HsToCoq.Mtl.Except () where

import qualified Control.Monad.Trans.Except as T
#include "HsToCoq/Mtl/Imports.inc"

#define TRANSFORMER T.ExceptT e
#define NEEDS
#define LIFTS_STATE
#define MAP T.mapExceptT
#define LISTEN T.liftListen
#define PASS T.liftPass
#include "HsToCoq/Mtl/Lifting.inc"

instance MonadRWS r w s m => MonadRWS r w s (T.ExceptT e m)
