{-# LANGUAGE NoImplicitPrelude #-}
-- | Recursion on values, which needs laziness and is left out.
module Control.Monad.Fix (MonadFix (..), fix) where

import Data.Either
import Data.Function
import Data.Functor.Identity
import GHC.Base
import GHC.IO ()

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix []
instance MonadFix Maybe
instance MonadFix (Either e)
instance MonadFix Identity
instance MonadFix ((->) r)
instance MonadFix IO
