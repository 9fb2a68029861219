{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Unsigned integers of fixed widths.
module GHC.Word (Word, Word8, Word16, Word32, Word64, module Omitted) where

import Data.Bits
import GHC.Base
import GHC.Enum
import GHC.Num
import GHC.Real
import GHC.Show
import HsToCoq.Primitives (unspecified)

{-# FACT type Word8 :: number "wrapping 0 255" #-}
#define TYPE Word8
#define CON W8
#define WIDTH 8
#define LOWEST 0
#define HIGHEST 255
#define MASK 255
#include "HsToCoq/Sized.inc"

{-# FACT type Word16 :: number "wrapping 0 65535" #-}
#define TYPE Word16
#define CON W16
#define WIDTH 16
#define LOWEST 0
#define HIGHEST 65535
#define MASK 65535
#include "HsToCoq/Sized.inc"

{-# FACT type Word32 :: number "wrapping 0 4294967295" #-}
#define TYPE Word32
#define CON W32
#define WIDTH 32
#define LOWEST 0
#define HIGHEST 4294967295
#define MASK 4294967295
#include "HsToCoq/Sized.inc"

{-# FACT type Word64 :: number "wrapping 0 18446744073709551615" #-}
#define TYPE Word64
#define CON W64
#define WIDTH 64
#define LOWEST 0
#define HIGHEST 18446744073709551615
#define MASK 18446744073709551615
#include "HsToCoq/Sized.inc"
