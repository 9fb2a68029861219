{-# LANGUAGE FlexibleContexts, NoImplicitPrelude, PolyKinds, StandaloneDeriving, UndecidableInstances #-}
-- | Eq and Ord for the wrappers.
module HsToCoq.Instances.Order () where

import Data.Functor.Const
import Data.Monoid
import GHC.Base

deriving instance Eq All
deriving instance Ord All
deriving instance Eq Any
deriving instance Ord Any
deriving instance Eq a => Eq (Dual a)
deriving instance Ord a => Ord (Dual a)
deriving instance Eq a => Eq (Sum a)
deriving instance Ord a => Ord (Sum a)
deriving instance Eq a => Eq (Product a)
deriving instance Ord a => Ord (Product a)
deriving instance Eq a => Eq (Const a b)
deriving instance Ord a => Ord (Const a b)
deriving instance Eq (f a) => Eq (Alt f a)
deriving instance Ord (f a) => Ord (Alt f a)
deriving instance Eq (f a) => Eq (Ap f a)
deriving instance Ord (f a) => Ord (Ap f a)
