{-# LANGUAGE CPP #-}
-- | The forerunner of ExceptT, which transformers 0.6 dropped.
module Control.Monad.Trans.Error
  ( Error (..), ErrorList (..), ErrorT (..), mapErrorT, throwError, catchError, liftCallCC, liftListen, liftPass
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except (ExceptT (..), runExceptT)
import qualified Control.Monad.Trans.Except as Except
import Data.Functor.Classes
import Data.Functor.Contravariant
import HsToCoq.Transformers.Error

newtype ErrorT e m a = ErrorT {runErrorT :: m (Either e a)}

toExcept :: ErrorT e m a -> ExceptT e m a
toExcept m = ExceptT (runErrorT m)

fromExcept :: ExceptT e m a -> ErrorT e m a
fromExcept m = ErrorT (runExceptT m)

instance Functor m => Functor (ErrorT e m) where
  fmap f m = fromExcept (fmap f (toExcept m))

instance Monad m => Applicative (ErrorT e m) where
  pure a = fromExcept (pure a)
  mf <*> m = fromExcept (toExcept mf <*> toExcept m)

instance (Monad m, Error e) => Monad (ErrorT e m) where
  m >>= k = fromExcept (toExcept m >>= \a -> toExcept (k a))

instance (Monad m, Error e) => Alternative (ErrorT e m) where
  empty = throwError noMsg
  m <|> n = catchError m (\_ -> n)

instance (Monad m, Error e) => MonadPlus (ErrorT e m)

instance MonadTrans (ErrorT e) where
  lift m = fromExcept (lift m)

instance (Monad m, Error e) => MonadFail (ErrorT e m) where
  fail message = throwError (strMsg message)

instance (Error e, MonadIO m) => MonadIO (ErrorT e m) where
  liftIO action = lift (liftIO action)

instance Error e => Alternative (Either e) where
  empty = Left noMsg
  Left _ <|> second = second
  first <|> _ = first

instance Error e => MonadPlus (Either e)

#define EITHER ErrorT
#define NAME "ErrorT"
#include "HsToCoq/Transformers/Either.inc"

mapErrorT :: (m (Either e a) -> n (Either e' b)) -> ErrorT e m a -> ErrorT e' n b
mapErrorT f m = ErrorT (f (runErrorT m))

throwError :: Monad m => e -> ErrorT e m a
throwError e = fromExcept (Except.throwE e)

catchError :: Monad m => ErrorT e m a -> (e -> ErrorT e m a) -> ErrorT e m a
catchError m handler = fromExcept (Except.catchE (toExcept m) (\e -> toExcept (handler e)))

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ErrorT e m) a b
liftCallCC callCC body = fromExcept (Except.liftCallCC callCC (\exit -> toExcept (body (\a -> fromExcept (exit a)))))

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ErrorT e m) a
liftListen listen m = fromExcept (Except.liftListen listen (toExcept m))

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ErrorT e m) a
liftPass pass m = fromExcept (Except.liftPass pass (toExcept m))
