#define TRANSFORMER T.RWST r w s
#define NEEDS Monoid w,
#define CATCH T.liftCatch
#include "HsToCoq/Mtl/Lifting.inc"
#include "HsToCoq/Mtl/Writer/Own.inc"

instance (Monoid w, Monad m) => MonadReader r (T.RWST r w s m) where
  ask = T.ask
  local = T.local
  reader = T.reader

instance (Monoid w, Monad m) => MonadState s (T.RWST r w s m) where
  get = T.get
  put = T.put
  state = T.state

instance (Monoid w, Monad m) => MonadRWS r w s (T.RWST r w s m)
