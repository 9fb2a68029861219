{-# LANGUAGE CPP #-}
-- | Output that is collected.
module Control.Monad.Trans.Writer.Lazy where

#include "Control/Monad/Trans/Writer/Body.inc"
