{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | The instances of MaybeT.
module HsToCoq.Mtl.Maybe () where

import qualified Control.Monad.Trans.Maybe as T
#include "HsToCoq/Mtl/Imports.inc"

#define TRANSFORMER T.MaybeT
#define NEEDS
#define LIFTS_STATE
#define MAP T.mapMaybeT
#define LISTEN T.liftListen
#define PASS T.liftPass
#define CATCH T.liftCatch
#include "HsToCoq/Mtl/Lifting.inc"

instance MonadRWS r w s m => MonadRWS r w s (T.MaybeT m)
