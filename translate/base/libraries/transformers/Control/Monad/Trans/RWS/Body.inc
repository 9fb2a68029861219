-- The lazy and the strict RWST. They differ only on undefined values, so both are lazy here.

import Control.Applicative
import Control.Monad
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity
import HsToCoq.Transformers.Triple

newtype RWST r w s m a = RWST {runRWST :: r -> s -> m (a, s, w)}

type RWS r w s = RWST r w s Identity

instance Functor m => Functor (RWST r w s m) where
  fmap f m = RWST (\r s -> fmap (uncurry3 (\a s' w -> (f a, s', w))) (runRWST m r s))

instance (Monoid w, Monad m) => Applicative (RWST r w s m) where
  pure a = RWST (\_ s -> return (a, s, mempty))
  mf <*> m = RWST (\r s -> runRWST mf r s >>= uncurry3 (\f s' w ->
    runRWST m r s' >>= uncurry3 (\a s'' w' -> return (f a, s'', mappend w w'))))

instance (Monoid w, Monad m) => Monad (RWST r w s m) where
  m >>= k = RWST (\r s -> runRWST m r s >>= uncurry3 (\a s' w ->
    runRWST (k a) r s' >>= uncurry3 (\b s'' w' -> return (b, s'', mappend w w'))))

instance (Monoid w, MonadPlus m) => Alternative (RWST r w s m) where
  empty = RWST (\_ _ -> mzero)
  m <|> n = RWST (\r s -> mplus (runRWST m r s) (runRWST n r s))

instance (Monoid w, MonadPlus m) => MonadPlus (RWST r w s m)

instance Monoid w => MonadTrans (RWST r w s) where
  lift m = RWST (\_ s -> m >>= \a -> return (a, s, mempty))

-- Running

rws :: (r -> s -> (a, s, w)) -> RWS r w s a
rws f = RWST (\r s -> Identity (f r s))

runRWS :: RWS r w s a -> r -> s -> (a, s, w)
runRWS m r s = runIdentity (runRWST m r s)

evalRWS :: RWS r w s a -> r -> s -> (a, w)
evalRWS m r s = uncurry3 (\a _ w -> (a, w)) (runRWS m r s)

execRWS :: RWS r w s a -> r -> s -> (s, w)
execRWS m r s = uncurry3 (\_ s' w -> (s', w)) (runRWS m r s)

evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
evalRWST m r s = runRWST m r s >>= uncurry3 (\a _ w -> return (a, w))

execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
execRWST m r s = runRWST m r s >>= uncurry3 (\_ s' w -> return (s', w))

mapRWST :: (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
mapRWST f m = RWST (\r s -> f (runRWST m r s))

mapRWS :: ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWS f m = rws (\r s -> f (runRWS m r s))

withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
withRWST f m = RWST (\r s -> uncurry (runRWST m) (f r s))

withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWS f m = withRWST f m

-- The environment

reader, asks :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
reader f = RWST (\r s -> return (f r, s, mempty))
asks f = reader f

ask :: (Monoid w, Monad m) => RWST r w s m r
ask = reader (\r -> r)

local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local f m = RWST (\r s -> runRWST m (f r) s)

-- The output

writer :: Monad m => (a, w) -> RWST r w s m a
writer result = RWST (\_ s -> return (fst result, s, snd result))

tell :: Monad m => w -> RWST r w s m ()
tell w = RWST (\_ s -> return ((), s, w))

listen :: Monad m => RWST r w s m a -> RWST r w s m (a, w)
listen m = listens (\w -> w) m

listens :: Monad m => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens f m = RWST (\r s -> runRWST m r s >>= uncurry3 (\a s' w -> return ((a, f w), s', w)))

pass :: Monad m => RWST r w s m (a, w -> w) -> RWST r w s m a
pass m = RWST (\r s -> runRWST m r s >>= uncurry3 (\result s' w -> return (fst result, s', snd result w)))

censor :: Monad m => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor f m = RWST (\r s -> runRWST m r s >>= uncurry3 (\a s' w -> return (a, s', f w)))

-- The state

state :: (Monoid w, Monad m) => (s -> (a, s)) -> RWST r w s m a
state f = RWST (\_ s -> return (uncurry (\a s' -> (a, s', mempty)) (f s)))

get :: (Monoid w, Monad m) => RWST r w s m s
get = gets (\s -> s)

gets :: (Monoid w, Monad m) => (s -> a) -> RWST r w s m a
gets f = RWST (\_ s -> return (f s, s, mempty))

put :: (Monoid w, Monad m) => s -> RWST r w s m ()
put s = modify (\_ -> s)

modify :: (Monoid w, Monad m) => (s -> s) -> RWST r w s m ()
modify f = RWST (\_ s -> return ((), f s, mempty))

-- Lifting

liftCallCC, liftCallCC' :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC callCC body = RWST (\r s ->
  callCC (\exit -> runRWST (body (\a -> RWST (\_ _ -> exit (a, s, mempty)))) r s))
liftCallCC' callCC body = RWST (\r s ->
  callCC (\exit -> runRWST (body (\a -> RWST (\_ s' -> exit (a, s', mempty)))) r s))

liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch catch m handler = RWST (\r s -> catch (runRWST m r s) (\e -> runRWST (handler e) r s))
