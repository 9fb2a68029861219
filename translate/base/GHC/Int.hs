{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Signed integers of fixed widths.
module GHC.Int (Int, Int8, Int16, Int32, Int64, module Omitted) where

import Data.Bits
import GHC.Base
import GHC.Enum
import GHC.Num
import GHC.Real
import GHC.Show
import HsToCoq.Primitives (unspecified)

#define SIGNED

{-# FACT type Int8 :: number "wrapping -128 127" #-}
#define TYPE Int8
#define CON I8
#define WIDTH 8
#define LOWEST (negate 128)
#define HIGHEST 127
#define MASK 255
#include "HsToCoq/Sized.inc"

{-# FACT type Int16 :: number "wrapping -32768 32767" #-}
#define TYPE Int16
#define CON I16
#define WIDTH 16
#define LOWEST (negate 32768)
#define HIGHEST 32767
#define MASK 65535
#include "HsToCoq/Sized.inc"

{-# FACT type Int32 :: number "wrapping -2147483648 2147483647" #-}
#define TYPE Int32
#define CON I32
#define WIDTH 32
#define LOWEST (negate 2147483648)
#define HIGHEST 2147483647
#define MASK 4294967295
#include "HsToCoq/Sized.inc"

{-# FACT type Int64 :: number "wrapping -9223372036854775808 9223372036854775807" #-}
#define TYPE Int64
#define CON I64
#define WIDTH 64
#define LOWEST (negate 9223372036854775808)
#define HIGHEST 9223372036854775807
#define MASK 18446744073709551615
#include "HsToCoq/Sized.inc"
