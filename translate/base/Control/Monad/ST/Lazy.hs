{-# LANGUAGE NoImplicitPrelude, RankNTypes #-}
-- | Lazy state threads, which are left out: only names and types are known.
module Control.Monad.ST.Lazy (module Control.Monad.ST.Lazy, RealWorld, module Omitted) where

import GHC.Base
import qualified GHC.ST as Strict

data ST s a

runST :: (forall s. ST s a) -> a
fixST :: (a -> ST s a) -> ST s a
stToIO :: ST RealWorld a -> IO a
strictToLazyST :: Strict.ST s a -> ST s a
lazyToStrictST :: ST s a -> Strict.ST s a

instance Functor (ST s)
instance Applicative (ST s)
instance Monad (ST s)
