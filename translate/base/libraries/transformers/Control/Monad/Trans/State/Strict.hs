{-# LANGUAGE CPP #-}
-- | State that is passed along.
module Control.Monad.Trans.State.Strict where

#include "Control/Monad/Trans/State/Body.inc"
