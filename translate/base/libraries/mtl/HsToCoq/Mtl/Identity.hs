{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | The instances of IdentityT.
module HsToCoq.Mtl.Identity () where

import qualified Control.Monad.Trans.Identity as T
#include "HsToCoq/Mtl/Imports.inc"

#define TRANSFORMER T.IdentityT
#define NEEDS
#define LIFTS_STATE
#define MAP T.mapIdentityT
#define LISTEN T.mapIdentityT
#define PASS T.mapIdentityT
#define CATCH T.liftCatch
#include "HsToCoq/Mtl/Lifting.inc"

instance MonadRWS r w s m => MonadRWS r w s (T.IdentityT m)
