{-# LANGUAGE RankNTypes #-}
-- | Arrays in state threads, which are left out: only names and types are known.
module Data.Array.ST (STArray, STUArray, module Data.Array.MArray, runSTArray, runSTUArray, module Omitted) where

import Control.Monad.ST (ST)
import Data.Array (Array)
import Data.Array.Base (STArray, STUArray, UArray)
import Data.Array.MArray

runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
