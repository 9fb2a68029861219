-- The lazy and the strict StateT. They differ only on undefined values, so both are lazy here.

import Control.Applicative
import Control.Monad
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

type State s = StateT s Identity

instance Functor m => Functor (StateT s m) where
  fmap f m = StateT (\s -> fmap (uncurry (\a s' -> (f a, s'))) (runStateT m s))

instance Monad m => Applicative (StateT s m) where
  pure a = StateT (\s -> return (a, s))
  mf <*> m = StateT (\s ->
    runStateT mf s >>= uncurry (\f s' -> runStateT m s' >>= uncurry (\a s'' -> return (f a, s''))))
  liftA2 f m n = StateT (\s ->
    runStateT m s >>= uncurry (\a s' -> runStateT n s' >>= uncurry (\b s'' -> return (f a b, s''))))
  m *> n = StateT (\s -> runStateT m s >>= uncurry (\_ s' -> runStateT n s'))

instance Monad m => Monad (StateT s m) where
  m >>= k = StateT (\s -> runStateT m s >>= uncurry (\a s' -> runStateT (k a) s'))

instance MonadPlus m => Alternative (StateT s m) where
  empty = StateT (\_ -> mzero)
  m <|> n = StateT (\s -> mplus (runStateT m s) (runStateT n s))

instance MonadPlus m => MonadPlus (StateT s m)

instance MonadTrans (StateT s) where
  lift m = StateT (\s -> m >>= \a -> return (a, s))

-- Running

runState :: State s a -> s -> (a, s)
runState m s = runIdentity (runStateT m s)

evalState :: State s a -> s -> a
evalState m s = fst (runState m s)

execState :: State s a -> s -> s
execState m s = snd (runState m s)

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT m s = runStateT m s >>= \result -> return (fst result)

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT m s = runStateT m s >>= \result -> return (snd result)

mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT f m = StateT (\s -> f (runStateT m s))

mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState f m = StateT (\s -> Identity (f (runState m s)))

withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT f m = StateT (\s -> runStateT m (f s))

withState :: (s -> s) -> State s a -> State s a
withState f m = withStateT f m

-- Operations

state :: Monad m => (s -> (a, s)) -> StateT s m a
state f = StateT (\s -> return (f s))

get :: Monad m => StateT s m s
get = state (\s -> (s, s))

gets :: Monad m => (s -> a) -> StateT s m a
gets f = state (\s -> (f s, s))

put :: Monad m => s -> StateT s m ()
put s = state (\_ -> ((), s))

modify, modify' :: Monad m => (s -> s) -> StateT s m ()
modify f = state (\s -> ((), f s))
modify' f = get >>= \s -> put (f s)

modifyM :: Functor m => (s -> m s) -> StateT s m ()
{-# FACT modifyM :: recent #-}
modifyM f = StateT (\s -> fmap (\s' -> ((), s')) (f s))

-- Lifting. The synonyms of Control.Monad.Signatures are spelled out, to spare a build that module.

liftCallCC, liftCallCC' :: ((((a, s) -> m (b, s)) -> m (a, s)) -> m (a, s))
                        -> ((a -> StateT s m b) -> StateT s m a) -> StateT s m a
liftCallCC callCC body = StateT (\s -> callCC (\exit -> runStateT (body (\a -> StateT (\_ -> exit (a, s)))) s))
liftCallCC' callCC body = StateT (\s -> callCC (\exit -> runStateT (body (\a -> StateT (\s' -> exit (a, s')))) s))

liftCatch :: (m (a, s) -> (e -> m (a, s)) -> m (a, s)) -> StateT s m a -> (e -> StateT s m a) -> StateT s m a
liftCatch catch m handler = StateT (\s -> catch (runStateT m s) (\e -> runStateT (handler e) s))

liftListen :: Monad m => (m (a, s) -> m ((a, s), w)) -> StateT s m a -> StateT s m (a, w)
liftListen listen m = StateT (\s ->
  listen (runStateT m s) >>= uncurry (\result w -> return ((fst result, w), snd result)))

liftPass :: Monad m => (m ((a, s), w -> w) -> m (a, s)) -> StateT s m (a, w -> w) -> StateT s m a
liftPass pass m = StateT (\s ->
  pass (runStateT m s >>= uncurry (\result s' -> return ((fst result, s'), snd result))))
