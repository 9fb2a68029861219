{-# LANGUAGE CPP #-}
-- | The instances of ExceptT that few programs use, or whose classes the Prelude does not load.
module HsToCoq.Transformers.Except () where

import Control.Applicative
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except
import Control.Monad.Zip
import Data.Functor.Classes
import Data.Functor.Contravariant

instance MonadFail m => MonadFail (ExceptT e m) where
  fail message = ExceptT (fail message)

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO action = lift (liftIO action)

instance MonadZip m => MonadZip (ExceptT e m) where
  mzipWith f m n = ExceptT (mzipWith (liftA2 f) (runExceptT m) (runExceptT n))

#define EITHER ExceptT
#define NAME "ExceptT"
#include "HsToCoq/Transformers/Either.inc"
