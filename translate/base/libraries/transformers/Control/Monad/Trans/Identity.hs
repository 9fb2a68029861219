-- | The transformer that adds nothing.
module Control.Monad.Trans.Identity where

import Control.Applicative
import Control.Monad
import Control.Monad.Signatures
import Control.Monad.Trans.Class

newtype IdentityT m a = IdentityT {runIdentityT :: m a}

instance Functor m => Functor (IdentityT m) where
  fmap f m = IdentityT (fmap f (runIdentityT m))

instance Applicative m => Applicative (IdentityT m) where
  pure a = IdentityT (pure a)
  mf <*> m = IdentityT (runIdentityT mf <*> runIdentityT m)
  m *> n = IdentityT (runIdentityT m *> runIdentityT n)

instance Monad m => Monad (IdentityT m) where
  m >>= k = IdentityT (runIdentityT m >>= \a -> runIdentityT (k a))

instance Alternative m => Alternative (IdentityT m) where
  empty = IdentityT empty
  m <|> n = IdentityT (runIdentityT m <|> runIdentityT n)

instance MonadPlus m => MonadPlus (IdentityT m) where
  mzero = IdentityT mzero
  mplus m n = IdentityT (mplus (runIdentityT m) (runIdentityT n))

instance MonadTrans IdentityT where
  lift m = IdentityT m

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT f m = IdentityT (f (runIdentityT m))

liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCallCC callCC body = IdentityT (callCC (\exit -> runIdentityT (body (\a -> IdentityT (exit a)))))

liftCatch :: Catch e m a -> Catch e (IdentityT m) a
liftCatch catch m handler = IdentityT (catch (runIdentityT m) (\e -> runIdentityT (handler e)))
