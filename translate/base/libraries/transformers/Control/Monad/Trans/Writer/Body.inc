-- The lazy and the strict WriterT. They differ only on undefined values, so both are lazy here.

import Control.Applicative
import Control.Monad
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

type Writer w = WriterT w Identity

instance Functor m => Functor (WriterT w m) where
  fmap f m = WriterT (fmap (uncurry (\a w -> (f a, w))) (runWriterT m))

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure a = WriterT (pure (a, mempty))
  mf <*> m = WriterT (liftA2 (uncurry (\f w -> uncurry (\a w' -> (f a, mappend w w')))) (runWriterT mf) (runWriterT m))

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  m >>= k = WriterT (runWriterT m >>= uncurry (\a w ->
    runWriterT (k a) >>= uncurry (\b w' -> return (b, mappend w w'))))

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  m <|> n = WriterT (runWriterT m <|> runWriterT n)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m) where
  mzero = WriterT mzero
  mplus m n = WriterT (mplus (runWriterT m) (runWriterT n))

instance Monoid w => MonadTrans (WriterT w) where
  lift m = WriterT (m >>= \a -> return (a, mempty))

-- Running

runWriter :: Writer w a -> (a, w)
runWriter m = runIdentity (runWriterT m)

execWriter :: Writer w a -> w
execWriter m = snd (runWriter m)

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT m = runWriterT m >>= \result -> return (snd result)

mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT f m = WriterT (f (runWriterT m))

mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter f m = WriterT (Identity (f (runWriter m)))

-- Operations

writer :: Monad m => (a, w) -> WriterT w m a
writer result = WriterT (return result)

tell :: Monad m => w -> WriterT w m ()
tell w = writer ((), w)

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen m = listens (\w -> w) m

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f m = WriterT (runWriterT m >>= uncurry (\a w -> return ((a, f w), w)))

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass m = WriterT (runWriterT m >>= uncurry (\result w -> return (fst result, snd result w)))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor f m = WriterT (runWriterT m >>= uncurry (\a w -> return (a, f w)))

-- Lifting

liftCallCC :: Monoid w => CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC callCC body = WriterT (callCC (\exit -> runWriterT (body (\a -> WriterT (exit (a, mempty))))))

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch m handler = WriterT (catch (runWriterT m) (\e -> runWriterT (handler e)))
