{-# LANGUAGE NoImplicitPrelude #-}
-- | The IO monad, which is left out: only names and types are known.
module GHC.IO (module GHC.IO, IO, module Omitted) where

import Control.Monad.Fail
import GHC.Base

type FilePath = String

unsafePerformIO, unsafeDupablePerformIO :: IO a -> a
unsafeInterleaveIO :: IO a -> IO a
evaluate :: a -> IO a

instance Semigroup a => Semigroup (IO a)
instance Monoid a => Monoid (IO a)
instance Functor IO
instance Applicative IO
instance Monad IO
instance MonadFail IO
instance Alternative IO
instance MonadPlus IO
