-- | Computations that may stop without a result.
module Control.Monad.Trans.Maybe where

import Control.Applicative
import Control.Monad
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except (ExceptT (..), runExceptT)

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}

instance Functor m => Functor (MaybeT m) where
  fmap f m = MaybeT (fmap (fmap f) (runMaybeT m))

instance Monad m => Applicative (MaybeT m) where
  pure a = MaybeT (return (Just a))
  mf <*> m = MaybeT (runMaybeT mf >>= maybe (return Nothing) (\f -> runMaybeT m >>= \result -> return (fmap f result)))
  m *> n = MaybeT (runMaybeT m >>= maybe (return Nothing) (\_ -> runMaybeT n))

instance Monad m => Monad (MaybeT m) where
  m >>= k = MaybeT (runMaybeT m >>= maybe (return Nothing) (\a -> runMaybeT (k a)))

instance Monad m => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  m <|> n = MaybeT (runMaybeT m >>= maybe (runMaybeT n) (\a -> return (Just a)))

instance Monad m => MonadPlus (MaybeT m)

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance MonadTrans MaybeT where
  lift m = MaybeT (m >>= \a -> return (Just a))

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f m = MaybeT (f (runMaybeT m))

hoistMaybe :: Applicative m => Maybe a -> MaybeT m a
{-# FACT hoistMaybe :: recent #-}
hoistMaybe result = MaybeT (pure result)

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT e m = ExceptT (fmap (maybe (Left e) Right) (runMaybeT m))

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT m = MaybeT (fmap (either (\_ -> Nothing) Just) (runExceptT m))

-- Lifting

liftCallCC :: CallCC m (Maybe a) (Maybe b) -> CallCC (MaybeT m) a b
liftCallCC callCC body = MaybeT (callCC (\exit -> runMaybeT (body (\a -> MaybeT (exit (Just a))))))

liftCatch :: Catch e m (Maybe a) -> Catch e (MaybeT m) a
liftCatch catch m handler = MaybeT (catch (runMaybeT m) (\e -> runMaybeT (handler e)))

liftListen :: Monad m => Listen w m (Maybe a) -> Listen w (MaybeT m) a
liftListen listen m = MaybeT (listen (runMaybeT m) >>= uncurry (\result w -> return (fmap (\a -> (a, w)) result)))

liftPass :: Monad m => Pass w m (Maybe a) -> Pass w (MaybeT m) a
liftPass pass m = MaybeT (pass (runMaybeT m >>= \result -> return (fmap fst result, maybe (\w -> w) snd result)))
