{-# LANGUAGE FlexibleContexts, FlexibleInstances, KindSignatures, MultiParamTypeClasses #-}
-- | Mutable arrays, which are left out: only names and types are known.
module Data.Array.MArray.Internal where

import Control.Monad.ST (RealWorld, ST)
import Data.Ix (Ix)
import Data.Kind (Type)
import Data.STRef (STRef)

newtype STArray s i e = Unknown_STArray (STRef s (i, e))

newtype STUArray s i e = Unknown_STUArray (STRef s (i, e))

newtype IOArray i e = Unknown_IOArray (STRef RealWorld (i, e))

newtype IOUArray i e = Unknown_IOUArray (STRef RealWorld (i, e))

class Monad m => MArray (a :: Type -> Type -> Type) e m where
  getBounds :: Ix i => a i e -> m (i, i)
  getNumElements :: Ix i => a i e -> m Int
  newArray :: Ix i => (i, i) -> e -> m (a i e)
  newArray_, unsafeNewArray_ :: Ix i => (i, i) -> m (a i e)
  unsafeRead :: Ix i => a i e -> Int -> m e
  unsafeWrite :: Ix i => a i e -> Int -> e -> m ()

instance MArray (STArray s) e (ST s)
instance MArray (STUArray s) e (ST s)
instance MArray IOArray e IO
instance MArray IOUArray e IO

newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newGenArray :: (MArray a e m, Ix i) => (i, i) -> (i -> m e) -> m (a i e)
readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
modifyArray, modifyArray' :: (MArray a e m, Ix i) => a i e -> i -> (e -> e) -> m ()
{-# FACT newGenArray, modifyArray, modifyArray' :: recent #-}
getElems :: (MArray a e m, Ix i) => a i e -> m [e]
getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
mapArray :: (MArray a x m, MArray a e m, Ix i) => (x -> e) -> a i x -> m (a i e)
mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
freeze, unsafeFreeze :: (Ix i, MArray a e m) => a i e -> m (b i e)
thaw, unsafeThaw :: (Ix i, MArray b e m) => a i e -> m (b i e)
castSTUArray :: STUArray s i a -> ST s (STUArray s i b)
castIOUArray :: IOUArray i a -> IO (IOUArray i b)
