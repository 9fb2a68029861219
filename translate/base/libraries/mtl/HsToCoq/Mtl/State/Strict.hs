{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | The instances of the strict StateT.
module HsToCoq.Mtl.State.Strict () where

import qualified Control.Monad.Trans.State.Strict as T
#include "HsToCoq/Mtl/Imports.inc"

instance Monad m => MonadState s (T.StateT s m) where
  get = T.get
  put = T.put
  state = T.state

#define TRANSFORMER T.StateT s
#define NEEDS
#define MAP T.mapStateT
#define LISTEN T.liftListen
#define PASS T.liftPass
#define CATCH T.liftCatch
#include "HsToCoq/Mtl/Lifting.inc"
