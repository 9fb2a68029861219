{-# LANGUAGE CPP #-}
-- | State that is passed along.
module Control.Monad.Trans.State.Lazy where

#include "Control/Monad/Trans/State/Body.inc"
