{-# LANGUAGE CPP, NoImplicitPrelude #-}
-- | Ix for the integers of fixed widths. Data.Ix makes it visible.
module HsToCoq.Instances.Index () where

import GHC.Base
import GHC.Enum
import GHC.Int
import GHC.Ix
import GHC.Num
import GHC.Real
import GHC.Word

#define INDEX(T) instance Ix T where { range (low, high) = enumFromTo low high; \
  inRange (low, high) i = low <= i && i <= high; \
  unsafeIndex (low, _) i = fromInteger (toInteger i - toInteger low) }

INDEX(Int8)
INDEX(Int16)
INDEX(Int32)
INDEX(Int64)
INDEX(Word8)
INDEX(Word16)
INDEX(Word32)
INDEX(Word64)
