{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | Lists inside a monad, which mtl 2.3 dropped.
module Control.Monad.List (module Exported, T.ListT (..), T.mapListT) where

import Control.Monad as Exported
import Control.Monad.Cont.Class
import Control.Monad.Trans as Exported
import qualified Control.Monad.Trans.List as T
#include "HsToCoq/Mtl/Imports.inc"

#define TRANSFORMER T.ListT
#define NEEDS
#define LIFTS_STATE
#define MAP T.mapListT
#define CATCH T.liftCatch
#include "HsToCoq/Mtl/Lifting.inc"

instance MonadCont m => MonadCont (T.ListT m) where
  callCC = T.liftCallCC callCC
