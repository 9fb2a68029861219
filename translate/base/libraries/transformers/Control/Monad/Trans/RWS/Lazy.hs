{-# LANGUAGE CPP #-}
-- | An environment, output and state at once.
module Control.Monad.Trans.RWS.Lazy
#include "Control/Monad/Trans/RWS/Exports.inc"
  where

#include "Control/Monad/Trans/RWS/Body.inc"
