-- | The instances of ReaderT whose classes the Prelude does not load.
module HsToCoq.Transformers.Reader () where

import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Reader
import Control.Monad.Zip
import Data.Functor.Contravariant

instance MonadFail m => MonadFail (ReaderT r m) where
  fail message = lift (fail message)

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO action = lift (liftIO action)

instance MonadZip m => MonadZip (ReaderT r m) where
  mzipWith f m n = ReaderT (\r -> mzipWith f (runReaderT m r) (runReaderT n r))

instance Contravariant m => Contravariant (ReaderT r m) where
  contramap f = mapReaderT (contramap f)
