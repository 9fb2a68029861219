-- | Output that is collected, and can be read back.
module Control.Monad.Trans.Accum where

import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Reader (ReaderT (..))
import Control.Monad.Trans.State.Lazy (StateT (..))
import Control.Monad.Trans.Writer.Lazy (WriterT (..))
import Data.Functor.Identity

-- | It is given all the earlier output, and gives only its own.
newtype AccumT w m a = AccumT (w -> m (a, w))

type Accum w = AccumT w Identity

instance Functor m => Functor (AccumT w m) where
  fmap f m = mapAccumT (fmap (uncurry (\a w -> (f a, w)))) m

instance (Monoid w, Monad m) => Applicative (AccumT w m) where
  pure a = AccumT (\_ -> return (a, mempty))
  mf <*> m = AccumT (\before -> runAccumT mf before >>= uncurry (\f w ->
    runAccumT m (mappend before w) >>= uncurry (\a w' -> return (f a, mappend w w'))))

instance (Monoid w, Monad m) => Monad (AccumT w m) where
  m >>= k = AccumT (\before -> runAccumT m before >>= uncurry (\a w ->
    runAccumT (k a) (mappend before w) >>= uncurry (\b w' -> return (b, mappend w w'))))

instance (Monoid w, MonadPlus m) => Alternative (AccumT w m) where
  empty = AccumT (\_ -> mzero)
  m <|> n = AccumT (\before -> mplus (runAccumT m before) (runAccumT n before))

instance (Monoid w, MonadPlus m) => MonadPlus (AccumT w m)

instance Monoid w => MonadTrans (AccumT w) where
  lift m = AccumT (\_ -> m >>= \a -> return (a, mempty))

instance (Monoid w, MonadFail m) => MonadFail (AccumT w m) where
  fail message = AccumT (\_ -> fail message)

instance (Monoid w, MonadIO m) => MonadIO (AccumT w m) where
  liftIO action = lift (liftIO action)

-- Running

runAccumT :: AccumT w m a -> w -> m (a, w)
runAccumT (AccumT f) = f

runAccum :: Accum w a -> w -> (a, w)
runAccum m before = runIdentity (runAccumT m before)

evalAccum :: Monoid w => Accum w a -> w -> a
evalAccum m before = fst (runAccum m before)

execAccum :: Accum w a -> w -> w
execAccum m before = snd (runAccum m before)

evalAccumT :: (Monad m, Monoid w) => AccumT w m a -> w -> m a
evalAccumT m before = runAccumT m before >>= \result -> return (fst result)

execAccumT :: Monad m => AccumT w m a -> w -> m w
execAccumT m before = runAccumT m before >>= \result -> return (snd result)

mapAccumT :: (m (a, w) -> n (b, w)) -> AccumT w m a -> AccumT w n b
mapAccumT f m = AccumT (\before -> f (runAccumT m before))

mapAccum :: ((a, w) -> (b, w)) -> Accum w a -> Accum w b
mapAccum f m = mapAccumT (fmap f) m

-- Operations

accum :: Monad m => (w -> (a, w)) -> AccumT w m a
accum f = AccumT (\before -> return (f before))

look :: (Monoid w, Monad m) => AccumT w m w
look = looks (\before -> before)

looks :: (Monoid w, Monad m) => (w -> a) -> AccumT w m a
looks f = accum (\before -> (f before, mempty))

add :: Monad m => w -> AccumT w m ()
add w = accum (\_ -> ((), w))

-- Lifting

liftCallCC, liftCallCC' :: CallCC m (a, w) (b, w) -> CallCC (AccumT w m) a b
liftCallCC callCC body = AccumT (\w -> callCC (\exit -> runAccumT (body (\a -> AccumT (\_ -> exit (a, w)))) w))
liftCallCC' callCC body = AccumT (\w -> callCC (\exit -> runAccumT (body (\a -> AccumT (\w' -> exit (a, w')))) w))

liftCatch :: Catch e m (a, w) -> Catch e (AccumT w m) a
liftCatch catch m handler = AccumT (\before -> catch (runAccumT m before) (\e -> runAccumT (handler e) before))

liftListen :: Monad m => Listen w m (a, s) -> Listen w (AccumT s m) a
liftListen listen = mapAccumT (\m -> listen m >>= uncurry (\result w -> return ((fst result, w), snd result)))

liftPass :: Monad m => Pass w m (a, s) -> Pass w (AccumT s m) a
liftPass pass = mapAccumT (\m -> pass (m >>= uncurry (\result s -> return ((fst result, s), snd result))))

-- Other transformers

readerToAccumT :: (Functor m, Monoid w) => ReaderT w m a -> AccumT w m a
readerToAccumT m = AccumT (\before -> fmap (\a -> (a, mempty)) (runReaderT m before))

writerToAccumT :: WriterT w m a -> AccumT w m a
writerToAccumT m = AccumT (\_ -> runWriterT m)

accumToStateT :: (Functor m, Monoid s) => AccumT s m a -> StateT s m a
accumToStateT m = StateT (\before -> fmap (uncurry (\a w -> (a, mappend before w))) (runAccumT m before))
