{-# LANGUAGE NoImplicitPrelude #-}
-- | Monads whose values can be zipped.
module Control.Monad.Zip (MonadZip (..)) where

import Data.Functor.Identity
import Data.Monoid
import Data.Ord
import Data.Proxy
import Data.Tuple
import GHC.Base
import GHC.List (unzip, zip, zipWith)

class Monad m => MonadZip m where
  mzip :: m a -> m b -> m (a, b)
  mzip = mzipWith (,)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  mzipWith f xs ys = liftM (uncurry f) (mzip xs ys)
  munzip :: m (a, b) -> (m a, m b)
  munzip pairs = (liftM fst pairs, liftM snd pairs)

instance MonadZip [] where
  mzip = zip
  mzipWith = zipWith
  munzip = unzip

instance MonadZip NonEmpty where
  mzipWith f (x :| xs) (y :| ys) = f x y :| zipWith f xs ys

instance MonadZip Maybe where
  mzipWith = liftM2

instance MonadZip Identity where
  mzipWith = liftM2

instance MonadZip Proxy where
  mzipWith = liftM2

instance MonadZip Down where
  mzipWith = liftM2

instance MonadZip Dual where
  mzipWith = liftM2

instance MonadZip Sum where
  mzipWith = liftM2

instance MonadZip Product where
  mzipWith = liftM2

instance MonadZip First where
  mzipWith = liftM2

instance MonadZip Last where
  mzipWith = liftM2

instance MonadZip f => MonadZip (Alt f) where
  mzipWith f (Alt xs) (Alt ys) = Alt (mzipWith f xs ys)
