import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Contravariant

instance MonadFail m => MonadFail (StateT s m) where
  fail message = StateT (\_ -> fail message)

instance MonadIO m => MonadIO (StateT s m) where
  liftIO action = lift (liftIO action)

instance Contravariant m => Contravariant (StateT s m) where
  contramap f = mapStateT (contramap (uncurry (\a s -> (f a, s))))
