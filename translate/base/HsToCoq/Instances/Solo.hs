{-# LANGUAGE DeriveTraversable, NoImplicitPrelude, StandaloneDeriving #-}
-- | The instances of the tuple of one component.
module HsToCoq.Instances.Solo () where

import Data.Foldable
import Data.Traversable
import GHC.Base hiding (foldr)
import GHC.Enum
import GHC.Show
import GHC.Tuple

deriving instance Eq a => Eq (Solo a)
deriving instance Ord a => Ord (Solo a)
deriving instance Show a => Show (Solo a)
deriving instance Bounded a => Bounded (Solo a)
deriving instance Functor Solo
deriving instance Foldable Solo
deriving instance Traversable Solo

instance Enum a => Enum (Solo a) where
  succ = fmap succ
  pred = fmap pred
  toEnum n = MkSolo (toEnum n)
  fromEnum (MkSolo x) = fromEnum x
  enumFrom (MkSolo x) = map MkSolo (enumFrom x)
  enumFromTo (MkSolo x) (MkSolo y) = map MkSolo (enumFromTo x y)
  enumFromThen (MkSolo x) (MkSolo y) = map MkSolo (enumFromThen x y)
  enumFromThenTo (MkSolo x) (MkSolo y) (MkSolo z) = map MkSolo (enumFromThenTo x y z)

instance Semigroup a => Semigroup (Solo a) where
  MkSolo x <> MkSolo y = MkSolo (x <> y)
  stimes n (MkSolo x) = MkSolo (stimes n x)

instance Monoid a => Monoid (Solo a) where
  mempty = MkSolo mempty

instance Applicative Solo where
  pure = MkSolo
  MkSolo f <*> MkSolo x = MkSolo (f x)

instance Monad Solo where
  MkSolo x >>= k = k x
