{-# LANGUAGE ConstraintKinds, KindSignatures, NoImplicitPrelude #-}
-- | Call stacks. Asking for one constrains nothing.
module GHC.Stack.Types (HasCallStack, CallStack, emptyCallStack, module Omitted) where

import GHC.Types

type HasCallStack = (() :: Constraint)

data CallStack

emptyCallStack :: CallStack
