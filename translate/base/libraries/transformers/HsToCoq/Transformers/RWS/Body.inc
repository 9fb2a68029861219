import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Contravariant
import HsToCoq.Transformers.Triple

instance (Monoid w, MonadFail m) => MonadFail (RWST r w s m) where
  fail message = RWST (\_ _ -> fail message)

instance (Monoid w, MonadIO m) => MonadIO (RWST r w s m) where
  liftIO action = lift (liftIO action)

instance Contravariant m => Contravariant (RWST r w s m) where
  contramap f = mapRWST (contramap (uncurry3 (\a s w -> (f a, s, w))))
