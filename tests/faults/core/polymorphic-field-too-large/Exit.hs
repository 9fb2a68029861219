{-# LANGUAGE RankNTypes, ScopedTypeVariables #-}
module Exit where
newtype Exit m = Exit (forall b. b -> m b)
leave :: Exit m -> a -> m a
leave (Exit x) = x
again :: forall m. Monad m => (Exit m -> Exit m) -> Exit m -> m (Exit m)
again k = loop
  where
    loop :: a -> m a
    loop x = leave (k (Exit loop)) x
