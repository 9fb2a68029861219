{-# LANGUAGE NoImplicitPrelude #-}
-- | The instances that are kept apart from their types, so that Coq checks them
-- only for programs that use them. The Prelude makes them visible.
module HsToCoq.Instances () where

import HsToCoq.Instances.Bitwise ()
import HsToCoq.Instances.Containers ()
import HsToCoq.Instances.Fractions ()
import HsToCoq.Instances.Numbers ()
import HsToCoq.Instances.Order ()
import HsToCoq.Instances.Show ()
import HsToCoq.Instances.Solo ()
