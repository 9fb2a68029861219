{-# LANGUAGE CPP, GeneralizedNewtypeDeriving, NoImplicitPrelude, StandaloneDeriving #-}
-- | The instances of the monoids of Data.Bits.
module HsToCoq.Instances.Bitwise () where

import Data.Bits
import GHC.Base
import GHC.Enum
import GHC.Show

#define DERIVE(T) deriving instance Eq a => Eq (T a); deriving instance Show a => Show (T a); \
  deriving instance Bounded a => Bounded (T a); deriving instance Enum a => Enum (T a); \
  deriving instance Bits a => Bits (T a); deriving instance FiniteBits a => FiniteBits (T a)

DERIVE(And)
DERIVE(Ior)
DERIVE(Xor)
DERIVE(Iff)

instance Bits a => Semigroup (And a) where
  And x <> And y = And (x .&. y)

instance FiniteBits a => Monoid (And a) where
  mempty = And oneBits

instance Bits a => Semigroup (Ior a) where
  Ior x <> Ior y = Ior (x .|. y)

instance Bits a => Monoid (Ior a) where
  mempty = Ior zeroBits

instance Bits a => Semigroup (Xor a) where
  Xor x <> Xor y = Xor (xor x y)

instance Bits a => Monoid (Xor a) where
  mempty = Xor zeroBits

instance FiniteBits a => Semigroup (Iff a) where
  Iff x <> Iff y = Iff (complement (xor x y))

instance FiniteBits a => Monoid (Iff a) where
  mempty = Iff oneBits
