{-# LANGUAGE FlexibleInstances, FlexibleContexts, FunctionalDependencies, UndecidableInstances, GeneralizedNewtypeDeriving #-}
module TypedWriterLog (result) where

import Control.Monad
import Data.Functor.Identity

newtype WriterT w m a = WriterT { runWriterT :: m (a, w) }
newtype ReaderT r m a = ReaderT { runReaderT :: r -> m a }

instance Functor m => Functor (WriterT w m) where
  fmap f = WriterT . fmap (\(a, w) -> (f a, w)) . runWriterT
instance (Monoid w, Monad m) => Applicative (WriterT w m) where
  pure a = WriterT (return (a, mempty))
  (<*>) = ap
instance (Monoid w, Monad m) => Monad (WriterT w m) where
  m >>= k = WriterT $ do
    ~(a, w) <- runWriterT m
    ~(b, w') <- runWriterT (k a)
    return (b, w <> w')

instance Functor m => Functor (ReaderT r m) where
  fmap f m = ReaderT (fmap f . runReaderT m)
instance Applicative m => Applicative (ReaderT r m) where
  pure = ReaderT . const . pure
  f <*> v = ReaderT $ \r -> runReaderT f r <*> runReaderT v r
instance Monad m => Monad (ReaderT r m) where
  m >>= k = ReaderT $ \r -> runReaderT m r >>= \a -> runReaderT (k a) r

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a
  asks :: (r -> a) -> m a
  asks f = fmap f ask

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  tell :: w -> m ()

instance Monad m => MonadReader r (ReaderT r m) where
  ask = ReaderT return
  local f m = ReaderT (runReaderT m . f)
instance (Monoid w, Monad m) => MonadWriter w (WriterT w m) where
  tell w = WriterT (return ((), w))
instance MonadWriter w m => MonadWriter w (ReaderT r m) where
  tell = ReaderT . const . tell

newtype App a = App (ReaderT Integer (WriterT [Integer] Identity) a)
  deriving (Functor, Applicative, Monad, MonadReader Integer, MonadWriter [Integer])

data Tree = Leaf Integer | Node [Tree]

walk :: (MonadReader Integer m, MonadWriter [Integer] m) => Tree -> m Integer
walk (Leaf n) = do
  depth <- ask
  when (depth > 1) $ tell [n]
  asks (* n)
walk (Node ts) = local (+ 1) (sum <$> mapM walk ts)

result :: [Integer]
result = uncurry (:) (runIdentity (runWriterT (runReaderT app 0)))
  where App app = walk (Node [Leaf 3, Node [Leaf 4, Node [], Leaf 5]]) <* tell [-1]
