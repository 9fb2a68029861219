{-# LANGUAGE GeneralizedNewtypeDeriving, NoImplicitPrelude, StandaloneDeriving #-}
-- | Num, Enum and Bounded for the wrappers.
module HsToCoq.Instances.Numbers () where

import Data.Functor.Identity
import Data.Monoid
import Data.Ord
import GHC.Enum
import GHC.Num

deriving instance Num a => Num (Sum a)
deriving instance Num a => Num (Product a)
deriving instance Num a => Num (Identity a)
deriving instance Num a => Num (Down a)

deriving instance Enum a => Enum (Identity a)

deriving instance Bounded All
deriving instance Bounded Any
deriving instance Bounded a => Bounded (Dual a)
deriving instance Bounded a => Bounded (Sum a)
deriving instance Bounded a => Bounded (Product a)
deriving instance Bounded a => Bounded (Identity a)

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound
