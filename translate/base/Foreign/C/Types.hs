{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | C's numbers, which are left out: only names and types are known.
module Foreign.C.Types (module Foreign.C.Types, module Omitted) where

import Data.Bits
import GHC.Base
import GHC.Enum
import GHC.Float
import GHC.Int
import GHC.Num
import GHC.Real
import GHC.Show
import GHC.Word

#define NUMBER(T, R) newtype T = T R; instance Eq T; instance Ord T; instance Show T; \
  instance Enum T; instance Num T; instance Real T
#define WHOLE(T, R) NUMBER(T, R); instance Integral T; instance Bounded T; \
  instance Bits T; instance FiniteBits T
#define FLOATING(T, R) NUMBER(T, R); instance Fractional T; instance RealFrac T; \
  instance Floating T; instance RealFloat T

-- The widths are those of 64-bit Linux.
WHOLE(CChar, Int8)
WHOLE(CSChar, Int8)
WHOLE(CUChar, Word8)
WHOLE(CShort, Int16)
WHOLE(CUShort, Word16)
WHOLE(CInt, Int32)
WHOLE(CUInt, Word32)
WHOLE(CLong, Int64)
WHOLE(CULong, Word64)
WHOLE(CLLong, Int64)
WHOLE(CULLong, Word64)
WHOLE(CSize, Word64)
WHOLE(CPtrdiff, Int64)
WHOLE(CIntPtr, Int64)
WHOLE(CUIntPtr, Word64)
WHOLE(CWchar, Int32)
WHOLE(CBool, Word8)
FLOATING(CFloat, Float)
FLOATING(CDouble, Double)
