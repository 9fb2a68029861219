{-# LANGUAGE NoImplicitPrelude #-}
-- | Another name for Control.Monad.ST.
module Control.Monad.ST.Strict (module Control.Monad.ST, module Omitted) where

import Control.Monad.ST
