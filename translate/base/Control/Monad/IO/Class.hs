{-# LANGUAGE NoImplicitPrelude #-}
-- | Monads that contain IO.
module Control.Monad.IO.Class (MonadIO (..)) where

import GHC.Base
import GHC.IO ()

class Monad m => MonadIO m where
  liftIO :: IO a -> m a

instance MonadIO IO
