{-# LANGUAGE NoImplicitPrelude, RankNTypes #-}
-- | State threads, which are left out: only names and types are known.
module GHC.ST (module GHC.ST, module Omitted) where

import Control.Monad.Fail
import GHC.Base

data ST s a
{-# FACT type ST :: opaque HsToCoq.Opaque.Unknown_ST #-}

runST :: (forall s. ST s a) -> a
unsafeInterleaveST, unsafeDupableInterleaveST :: ST s a -> ST s a

instance Semigroup a => Semigroup (ST s a)
instance Monoid a => Monoid (ST s a)
instance Functor (ST s)
instance Applicative (ST s)
instance Monad (ST s)
instance MonadFail (ST s)
