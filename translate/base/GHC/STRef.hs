{-# LANGUAGE NoImplicitPrelude #-}
-- | Variables of state threads, which are left out: only names and types are known.
module GHC.STRef (module GHC.STRef, module Omitted) where

import GHC.Base
import GHC.ST

data STRef s a
{-# FACT type STRef :: opaque HsToCoq.Opaque.Unknown_STRef #-}

instance Eq (STRef s a)

newSTRef :: a -> ST s (STRef s a)
readSTRef :: STRef s a -> ST s a
writeSTRef :: STRef s a -> a -> ST s ()
