{-# LANGUAGE CPP #-}
-- | The instances of IdentityT that few programs use, or whose classes the Prelude does not load.
module HsToCoq.Transformers.Identity () where

import Control.Monad.IO.Class
import Control.Monad.Trans.Identity
import Control.Monad.Zip
import Data.Functor.Classes
import Data.Functor.Contravariant

instance MonadFail m => MonadFail (IdentityT m) where
  fail message = IdentityT (fail message)

instance MonadIO m => MonadIO (IdentityT m) where
  liftIO action = IdentityT (liftIO action)

instance MonadZip m => MonadZip (IdentityT m) where
  mzipWith f m n = IdentityT (mzipWith f (runIdentityT m) (runIdentityT n))

#define WRAPPER IdentityT
#define NAME "IdentityT"
#include "HsToCoq/Transformers/Wrapper.inc"
