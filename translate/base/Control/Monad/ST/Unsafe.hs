{-# LANGUAGE NoImplicitPrelude #-}
-- | Escapes from state threads, which are left out: only names and types are known.
module Control.Monad.ST.Unsafe
  ( module Control.Monad.ST.Unsafe, unsafeInterleaveST, unsafeDupableInterleaveST, module Omitted
  ) where

import GHC.Base
import GHC.ST

unsafeIOToST :: IO a -> ST s a
unsafeSTToIO :: ST s a -> IO a
