{-# LANGUAGE NoImplicitPrelude #-}
-- | State threads, which are left out: only names and types are known.
module Control.Monad.ST (module Control.Monad.ST, ST, runST, RealWorld, module Omitted) where

import GHC.Base
import GHC.ST

fixST :: (a -> ST s a) -> ST s a
stToIO :: ST RealWorld a -> IO a
