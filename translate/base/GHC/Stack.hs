{-# LANGUAGE NoImplicitPrelude #-}
-- | Call stacks. Asking for one constrains nothing; looking at one is left out.
module GHC.Stack
  ( HasCallStack, CallStack, emptyCallStack, callStack, prettyCallStack
  , withFrozenCallStack
  , module Omitted
  ) where

import GHC.Base
import GHC.Stack.Types

withFrozenCallStack :: a -> a
withFrozenCallStack x = x

callStack :: CallStack

prettyCallStack :: CallStack -> String
