{-# LANGUAGE CPP #-}
-- | The instances of MaybeT that few programs use, or whose classes the Prelude does not load.
module HsToCoq.Transformers.Maybe () where

import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Maybe
import Control.Monad.Zip
import Data.Functor.Classes
import Data.Functor.Contravariant

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO action = lift (liftIO action)

#define NESTED MaybeT
#define NAME "MaybeT"
#include "HsToCoq/Transformers/Nested.inc"
