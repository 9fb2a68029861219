-- | Computations that may stop with an error.
module Control.Monad.Trans.Except where

import Control.Applicative
import Control.Monad
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype ExceptT e m a = ExceptT (m (Either e a))

type Except e = ExceptT e Identity

instance Functor m => Functor (ExceptT e m) where
  fmap f m = ExceptT (fmap (fmap f) (runExceptT m))

instance Monad m => Applicative (ExceptT e m) where
  pure a = ExceptT (return (Right a))
  mf <*> m = ExceptT (runExceptT mf >>= either (\e -> return (Left e)) (\f ->
    runExceptT m >>= \result -> return (fmap f result)))
  m *> n = ExceptT (runExceptT m >>= either (\e -> return (Left e)) (\_ -> runExceptT n))

instance Monad m => Monad (ExceptT e m) where
  m >>= k = ExceptT (runExceptT m >>= either (\e -> return (Left e)) (\a -> runExceptT (k a)))

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  m <|> n = catchE m (\e -> withExceptT (mappend e) n)

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadTrans (ExceptT e) where
  lift m = ExceptT (m >>= \a -> return (Right a))

-- Running

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT m) = m

runExcept :: Except e a -> Either e a
runExcept m = runIdentity (runExceptT m)

mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
mapExceptT f m = ExceptT (f (runExceptT m))

mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExcept f m = ExceptT (Identity (f (runExcept m)))

withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
withExceptT f m = ExceptT (fmap (either (\e -> Left (f e)) Right) (runExceptT m))

withExcept :: (e -> e') -> Except e a -> Except e' a
withExcept f m = withExceptT f m

-- Operations

except :: Monad m => Either e a -> ExceptT e m a
except result = ExceptT (return result)

throwE :: Monad m => e -> ExceptT e m a
throwE e = except (Left e)

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
catchE m handler = ExceptT (runExceptT m >>= either (\e -> runExceptT (handler e)) (\a -> return (Right a)))

{-# FACT handleE, tryE, finallyE, onE :: recent #-}

handleE :: Monad m => (e -> ExceptT e' m a) -> ExceptT e m a -> ExceptT e' m a
handleE handler m = catchE m handler

tryE :: Monad m => ExceptT e m a -> ExceptT e m (Either e a)
tryE m = lift (runExceptT m)

finallyE :: Monad m => ExceptT e m a -> ExceptT e m () -> ExceptT e m a
finallyE m cleanUp = tryE m >>= \result -> cleanUp >> except result

onE :: Monad m => ExceptT e m a -> ExceptT e m b -> ExceptT e m a
onE m cleanUp = catchE m (\e -> cleanUp >> throwE e)

-- Lifting

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ExceptT e m) a b
liftCallCC callCC body = ExceptT (callCC (\exit -> runExceptT (body (\a -> ExceptT (exit (Right a))))))

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftListen listen m = ExceptT (listen (runExceptT m) >>= uncurry (\result w -> return (fmap (\a -> (a, w)) result)))

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a
liftPass pass m = ExceptT (pass (runExceptT m >>= \result ->
  return (fmap fst result, either (\_ w -> w) snd result)))
