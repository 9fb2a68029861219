-- | Output that is collected by passing along what has been written so far.
module Control.Monad.Trans.Writer.CPS
  ( Writer, WriterT, writer, writerT, runWriter, runWriterT, execWriter, execWriterT, mapWriter, mapWriterT
  , tell, listen, listens, pass, censor, liftCallCC, liftCatch
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype WriterT w m a = WriterT {unWriterT :: w -> m (a, w)}

type Writer w = WriterT w Identity

instance Functor m => Functor (WriterT w m) where
  fmap f m = WriterT (\w -> fmap (uncurry (\a w' -> (f a, w'))) (unWriterT m w))

instance Monad m => Applicative (WriterT w m) where
  pure a = WriterT (\w -> return (a, w))
  mf <*> m = WriterT (\w ->
    unWriterT mf w >>= uncurry (\f w' -> unWriterT m w' >>= uncurry (\a w'' -> return (f a, w''))))

instance Monad m => Monad (WriterT w m) where
  m >>= k = WriterT (\w -> unWriterT m w >>= uncurry (\a w' -> unWriterT (k a) w'))

instance MonadPlus m => Alternative (WriterT w m) where
  empty = WriterT (\_ -> mzero)
  m <|> n = WriterT (\w -> mplus (unWriterT m w) (unWriterT n w))

instance MonadPlus m => MonadPlus (WriterT w m)

instance MonadTrans (WriterT w) where
  lift m = WriterT (\w -> m >>= \a -> return (a, w))

instance MonadFail m => MonadFail (WriterT w m) where
  fail message = WriterT (\_ -> fail message)

instance MonadIO m => MonadIO (WriterT w m) where
  liftIO action = lift (liftIO action)

-- Running

runWriterT :: Monoid w => WriterT w m a -> m (a, w)
runWriterT m = unWriterT m mempty

runWriter :: Monoid w => Writer w a -> (a, w)
runWriter m = runIdentity (runWriterT m)

execWriter :: Monoid w => Writer w a -> w
execWriter m = snd (runWriter m)

execWriterT :: (Monad m, Monoid w) => WriterT w m a -> m w
execWriterT m = runWriterT m >>= \result -> return (snd result)

mapWriterT :: (Monad n, Monoid w, Monoid w') => (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT f m = WriterT (\before -> f (runWriterT m) >>= uncurry (\b w -> return (b, mappend before w)))

mapWriter :: (Monoid w, Monoid w') => ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter f m = mapWriterT (fmap f) m

-- Operations

writerT :: (Functor m, Monoid w) => m (a, w) -> WriterT w m a
writerT m = WriterT (\before -> fmap (uncurry (\a w -> (a, mappend before w))) m)

writer :: (Monoid w, Monad m) => (a, w) -> WriterT w m a
writer result = WriterT (\before -> return (fst result, mappend before (snd result)))

tell :: (Monoid w, Monad m) => w -> WriterT w m ()
tell w = WriterT (\before -> return ((), mappend before w))

listen :: (Monoid w, Monad m) => WriterT w m a -> WriterT w m (a, w)
listen m = listens (\w -> w) m

listens :: (Monoid w, Monad m) => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f m = WriterT (\before -> runWriterT m >>= uncurry (\a w -> return ((a, f w), mappend before w)))

pass :: (Monoid w, Monoid w', Monad m) => WriterT w m (a, w -> w') -> WriterT w' m a
pass m = WriterT (\before ->
  runWriterT m >>= uncurry (\result w -> return (fst result, mappend before (snd result w))))

censor :: (Monoid w, Monad m) => (w -> w) -> WriterT w m a -> WriterT w m a
censor f m = WriterT (\before -> runWriterT m >>= uncurry (\a w -> return (a, mappend before (f w))))

-- Lifting

liftCallCC :: CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC callCC body = WriterT (\w -> callCC (\exit -> unWriterT (body (\a -> WriterT (\_ -> exit (a, w)))) w))

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch m handler = WriterT (\w -> catch (unWriterT m w) (\e -> unWriterT (handler e) w))
