-- | The types that unboxed vectors can hold.
module Data.Vector.Unboxed.Base (Unbox, module Omitted) where

import Data.Complex (Complex)
import Data.Functor.Const (Const)
import Data.Functor.Identity (Identity)
import Data.Int
import Data.Ord (Down)
import Data.Semigroup
import Data.Word

class Unbox a

instance Unbox ()
instance Unbox Bool
instance Unbox Char
instance Unbox Int
instance Unbox Int8
instance Unbox Int16
instance Unbox Int32
instance Unbox Int64
instance Unbox Word
instance Unbox Word8
instance Unbox Word16
instance Unbox Word32
instance Unbox Word64
instance Unbox Float
instance Unbox Double
instance Unbox Any
instance Unbox All
instance Unbox a => Unbox (Complex a)
instance Unbox a => Unbox (Identity a)
instance Unbox a => Unbox (Down a)
instance Unbox a => Unbox (Dual a)
instance Unbox a => Unbox (Sum a)
instance Unbox a => Unbox (Product a)
instance Unbox a => Unbox (Min a)
instance Unbox a => Unbox (Max a)
instance Unbox a => Unbox (First a)
instance Unbox a => Unbox (Last a)
instance Unbox a => Unbox (Const a b)
instance (Unbox a, Unbox b) => Unbox (Arg a b)
instance (Unbox a, Unbox b) => Unbox (a, b)
instance (Unbox a, Unbox b, Unbox c) => Unbox (a, b, c)
instance (Unbox a, Unbox b, Unbox c, Unbox d) => Unbox (a, b, c, d)
instance (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e) => Unbox (a, b, c, d, e)
instance (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f) => Unbox (a, b, c, d, e, f)
