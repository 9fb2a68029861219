{-# LANGUAGE CPP, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}
-- | The forerunner of Control.Monad.Except, which mtl 2.3 dropped.
module Control.Monad.Error (module Exported, MonadError (..), T.Error (..), T.ErrorT (..), T.mapErrorT) where

import Control.Monad as Exported
import Control.Monad.Cont.Class
import Control.Monad.Fix as Exported
import Control.Monad.Trans as Exported
import qualified Control.Monad.Trans.Error as T
#include "HsToCoq/Mtl/Imports.inc"

instance (Monad m, T.Error e) => MonadError e (T.ErrorT e m) where
  throwError = T.throwError
  catchError = T.catchError

#define TRANSFORMER T.ErrorT e
#define NEEDS T.Error e,
#define LIFTS_STATE
#define MAP T.mapErrorT
#define LISTEN T.liftListen
#define PASS T.liftPass
#include "HsToCoq/Mtl/Lifting.inc"

instance (T.Error e, MonadRWS r w s m) => MonadRWS r w s (T.ErrorT e m)

instance (T.Error e, MonadCont m) => MonadCont (T.ErrorT e m) where
  callCC = T.liftCallCC callCC
