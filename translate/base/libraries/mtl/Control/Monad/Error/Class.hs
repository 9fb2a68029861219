{-# LANGUAGE FlexibleInstances, FunctionalDependencies #-}
-- | Monads with errors.
module Control.Monad.Error.Class
  ( MonadError (..), liftEither, tryError, withError, handleError, mapError, modifyError, module HsToCoq.Optional
  ) where

import Control.Monad.Trans.Except (ExceptT, catchE, runExceptT, throwE)
import HsToCoq.Transformers.Error as HsToCoq.Optional (Error (..))

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a
liftEither result = either throwError return result

{-# FACT tryError, withError, handleError, mapError, modifyError :: recent #-}

tryError :: MonadError e m => m a -> m (Either e a)
tryError m = catchError (fmap Right m) (\e -> return (Left e))

withError :: MonadError e m => (e -> e) -> m a -> m a
withError f m = tryError m >>= either (\e -> throwError (f e)) return

handleError :: MonadError e m => (e -> m a) -> m a -> m a
handleError handler m = catchError m handler

mapError :: (MonadError e m, MonadError e' n) => (m (Either e a) -> n (Either e' b)) -> m a -> n b
mapError f m = f (tryError m) >>= liftEither

modifyError :: MonadError e' m => (e -> e') -> ExceptT e m a -> m a
modifyError f m = runExceptT m >>= either (\e -> throwError (f e)) return

instance MonadError e (Either e) where
  throwError e = Left e
  catchError (Left e) handler = handler e
  catchError (Right a) _ = Right a

instance MonadError () Maybe where
  throwError _ = Nothing
  catchError Nothing handler = handler ()
  catchError (Just a) _ = Just a

instance Monad m => MonadError e (ExceptT e m) where
  throwError = throwE
  catchError = catchE
