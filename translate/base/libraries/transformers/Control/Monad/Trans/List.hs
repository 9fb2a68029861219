{-# LANGUAGE CPP #-}
-- | Lists inside a monad, which transformers 0.6 dropped. They obey the laws only if its effects commute.
module Control.Monad.Trans.List where

import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Zip
import Data.Functor.Classes
import Data.Functor.Contravariant

newtype ListT m a = ListT {runListT :: m [a]}

instance Functor m => Functor (ListT m) where
  fmap f m = ListT (fmap (map f) (runListT m))

instance Applicative m => Applicative (ListT m) where
  pure a = ListT (pure [a])
  mf <*> m = ListT (liftA2 (<*>) (runListT mf) (runListT m))

instance Monad m => Monad (ListT m) where
  m >>= k = ListT (runListT m >>= \xs -> fmap concat (mapM (\a -> runListT (k a)) xs))

instance Applicative m => Alternative (ListT m) where
  empty = ListT (pure [])
  m <|> n = ListT (liftA2 (++) (runListT m) (runListT n))

instance Monad m => MonadPlus (ListT m)

instance MonadTrans ListT where
  lift m = ListT (m >>= \a -> return [a])

instance Monad m => MonadFail (ListT m) where
  fail _ = empty

instance MonadIO m => MonadIO (ListT m) where
  liftIO action = lift (liftIO action)

#define NESTED ListT
#define NAME "ListT"
#include "HsToCoq/Transformers/Nested.inc"

mapListT :: (m [a] -> n [b]) -> ListT m a -> ListT n b
mapListT f m = ListT (f (runListT m))

liftCallCC :: CallCC m [a] [b] -> CallCC (ListT m) a b
liftCallCC callCC body = ListT (callCC (\exit -> runListT (body (\a -> ListT (exit [a])))))

liftCatch :: Catch e m [a] -> Catch e (ListT m) a
liftCatch catch m handler = ListT (catch (runListT m) (\e -> runListT (handler e)))
