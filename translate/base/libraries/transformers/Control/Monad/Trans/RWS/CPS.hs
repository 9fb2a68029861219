-- | An environment, output and state at once. What has been written so far is passed along like the state.
module Control.Monad.Trans.RWS.CPS
  ( RWS, RWST, rws, rwsT, runRWS, evalRWS, execRWS, mapRWS, withRWS, runRWST, evalRWST, execRWST, mapRWST, withRWST
  , reader, ask, local, asks, writer, tell, listen, listens, pass, censor, state, get, put, modify, gets
  , liftCallCC, liftCallCC', liftCatch
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity
import HsToCoq.Transformers.Triple

newtype RWST r w s m a = RWST {unRWST :: r -> s -> w -> m (a, s, w)}

type RWS r w s = RWST r w s Identity

instance Functor m => Functor (RWST r w s m) where
  fmap f m = RWST (\r s w -> fmap (uncurry3 (\a s' w' -> (f a, s', w'))) (unRWST m r s w))

instance Monad m => Applicative (RWST r w s m) where
  pure a = RWST (\_ s w -> return (a, s, w))
  mf <*> m = RWST (\r s w -> unRWST mf r s w >>= uncurry3 (\f s' w' ->
    unRWST m r s' w' >>= uncurry3 (\a s'' w'' -> return (f a, s'', w''))))

instance Monad m => Monad (RWST r w s m) where
  m >>= k = RWST (\r s w -> unRWST m r s w >>= uncurry3 (\a s' w' -> unRWST (k a) r s' w'))

instance MonadPlus m => Alternative (RWST r w s m) where
  empty = RWST (\_ _ _ -> mzero)
  m <|> n = RWST (\r s w -> mplus (unRWST m r s w) (unRWST n r s w))

instance MonadPlus m => MonadPlus (RWST r w s m)

instance MonadTrans (RWST r w s) where
  lift m = RWST (\_ s w -> m >>= \a -> return (a, s, w))

instance MonadFail m => MonadFail (RWST r w s m) where
  fail message = RWST (\_ _ _ -> fail message)

instance MonadIO m => MonadIO (RWST r w s m) where
  liftIO action = lift (liftIO action)

-- Running

rwsT :: (Functor m, Monoid w) => (r -> s -> m (a, s, w)) -> RWST r w s m a
rwsT f = RWST (\r s before -> fmap (uncurry3 (\a s' w -> (a, s', mappend before w))) (f r s))

rws :: Monoid w => (r -> s -> (a, s, w)) -> RWS r w s a
rws f = rwsT (\r s -> Identity (f r s))

runRWST :: Monoid w => RWST r w s m a -> r -> s -> m (a, s, w)
runRWST m r s = unRWST m r s mempty

runRWS :: Monoid w => RWS r w s a -> r -> s -> (a, s, w)
runRWS m r s = runIdentity (runRWST m r s)

evalRWS :: Monoid w => RWS r w s a -> r -> s -> (a, w)
evalRWS m r s = runIdentity (evalRWST m r s)

execRWS :: Monoid w => RWS r w s a -> r -> s -> (s, w)
execRWS m r s = runIdentity (execRWST m r s)

evalRWST :: (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (a, w)
evalRWST m r s = runRWST m r s >>= uncurry3 (\a _ w -> return (a, w))

execRWST :: (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (s, w)
execRWST m r s = runRWST m r s >>= uncurry3 (\_ s' w -> return (s', w))

mapRWST :: (Monad n, Monoid w, Monoid w') => (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
mapRWST f m = RWST (\r s before -> f (runRWST m r s) >>= uncurry3 (\b s' w -> return (b, s', mappend before w)))

mapRWS :: (Monoid w, Monoid w') => ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWS f m = mapRWST (fmap f) m

withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
withRWST f m = RWST (\r s -> uncurry (unRWST m) (f r s))

withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWS f m = withRWST f m

-- The environment

reader, asks :: Monad m => (r -> a) -> RWST r w s m a
reader f = RWST (\r s w -> return (f r, s, w))
asks f = reader f

ask :: Monad m => RWST r w s m r
ask = reader (\r -> r)

local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local f m = RWST (\r -> unRWST m (f r))

-- The output

writer :: (Monoid w, Monad m) => (a, w) -> RWST r w s m a
writer result = RWST (\_ s before -> return (fst result, s, mappend before (snd result)))

tell :: (Monoid w, Monad m) => w -> RWST r w s m ()
tell w = RWST (\_ s before -> return ((), s, mappend before w))

listen :: (Monoid w, Monad m) => RWST r w s m a -> RWST r w s m (a, w)
listen m = listens (\w -> w) m

listens :: (Monoid w, Monad m) => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens f m = RWST (\r s before -> runRWST m r s >>= uncurry3 (\a s' w -> return ((a, f w), s', mappend before w)))

pass :: (Monoid w, Monoid w', Monad m) => RWST r w s m (a, w -> w') -> RWST r w' s m a
pass m = RWST (\r s before ->
  runRWST m r s >>= uncurry3 (\result s' w -> return (fst result, s', mappend before (snd result w))))

censor :: (Monoid w, Monad m) => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor f m = RWST (\r s before -> runRWST m r s >>= uncurry3 (\a s' w -> return (a, s', mappend before (f w))))

-- The state

state :: Monad m => (s -> (a, s)) -> RWST r w s m a
state f = RWST (\_ s w -> return (uncurry (\a s' -> (a, s', w)) (f s)))

get :: Monad m => RWST r w s m s
get = gets (\s -> s)

gets :: Monad m => (s -> a) -> RWST r w s m a
gets f = RWST (\_ s w -> return (f s, s, w))

put :: Monad m => s -> RWST r w s m ()
put s = modify (\_ -> s)

modify :: Monad m => (s -> s) -> RWST r w s m ()
modify f = RWST (\_ s w -> return ((), f s, w))

-- Lifting

liftCallCC, liftCallCC' :: CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC callCC body = RWST (\r s w ->
  callCC (\exit -> unRWST (body (\a -> RWST (\_ _ _ -> exit (a, s, w)))) r s w))
liftCallCC' callCC body = RWST (\r s w ->
  callCC (\exit -> unRWST (body (\a -> RWST (\_ s' _ -> exit (a, s', w)))) r s w))

liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch catch m handler = RWST (\r s w -> catch (unRWST m r s w) (\e -> unRWST (handler e) r s w))
