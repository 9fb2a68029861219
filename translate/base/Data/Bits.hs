{-# LANGUAGE NoImplicitPrelude #-}
-- | Bitwise operations. Where the width of Int or Word matters, it is 64.
module Data.Bits
  ( Bits (..), FiniteBits (..), bitDefault, testBitDefault, popCountDefault
  , toIntegralSized, oneBits, (.^.), (.<<.), (.>>.), (!<<.), (!>>.)
  , And (..), Ior (..), Xor (..), Iff (..)
  ) where

import GHC.Base
import GHC.Num
import GHC.Real
import HsToCoq.Bitwise

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`
infixl 8 `unsafeShiftL`, `unsafeShiftR`, .<<., .>>., !<<., !>>.
infixl 7 .&.
infixl 6 `xor`, .^.
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  {-# FACT (.&.) :: computes mask #-}
  complement :: a -> a
  shift, shiftL, shiftR, unsafeShiftL, unsafeShiftR :: a -> Int -> a
  rotate, rotateL, rotateR, setBit, clearBit, complementBit :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize, popCount :: a -> Int
  isSigned :: a -> Bool
  {-# FACT shiftL, shiftR, unsafeShiftL, unsafeShiftR :: fails-unless "#2 >= 0" #-}
  {-# FACT setBit, clearBit, complementBit, testBit :: fails-unless "#2 >= 0"; exact-if "#2 < 63" #-}
  {-# FACT bit :: computes bit; fails-unless "#1 >= 0"; exact-if "#1 < 63" #-}
  {-# FACT shiftL, unsafeShiftL :: computes left-shift #-}
  {-# FACT shiftR, unsafeShiftR :: computes right-shift #-}
  {-# FACT shift, shiftL, unsafeShiftL :: exact-if "#2 <= 0 || #1 >= -2147483648 && #1 <= 4294967295 && #2 < 32" #-}
  {-# FACT unsafeShiftR :: exact-if "#2 < 64" #-}
  {-# FACT rotate, rotateL, rotateR, bitSizeMaybe, popCount :: exact-if false #-}
  shift x n = if n < 0 then shiftR x (negate n) else if n > 0 then shiftL x n else x
  shiftL x n = shift x n
  shiftR x n = shift x (negate n)
  unsafeShiftL x n = shiftL x n
  unsafeShiftR x n = shiftR x n
  rotate x n = if n < 0 then rotateR x (negate n) else if n > 0 then rotateL x n else x
  rotateL x n = rotate x n
  rotateR x n = rotate x (negate n)
  zeroBits = clearBit (bit 0) 0
  setBit x n = x .|. bit n
  clearBit x n = x .&. complement (bit n)
  complementBit x n = xor x (bit n)
  bitSize x = case bitSizeMaybe x of
    Just size -> size
    Nothing -> undefined

class Bits b => FiniteBits b where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: b -> Int
  {-# FACT finiteBitSize, countLeadingZeros, countTrailingZeros :: exact-if false #-}
  countLeadingZeros x = countZeros (finiteBitSize x) (\n -> testBit x (finiteBitSize x - 1 - n))
  countTrailingZeros x = countZeros (finiteBitSize x) (testBit x)

-- | How many of the places from 0 up to a width fail a test before one passes.
countZeros :: Int -> (Int -> Bool) -> Int

bitDefault :: (Bits a, Num a) => Int -> a
{-# FACT bitDefault :: hands-on; fails-as "shiftL _ #1"; calls fromInteger #-}

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
{-# FACT testBitDefault :: hands-on; fails-as "bit #2"; calls ".&. /= fromInteger" #-}

popCountDefault :: (Bits a, Num a) => a -> Int
{-# FACT popCountDefault :: fuelled "it may not end, and runs on fuel"; calls ".&. == - fromInteger" #-}

toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
{-# FACT toIntegralSized :: calls "toInteger fromInteger bitSizeMaybe isSigned" #-}

{-# FACT oneBits, (.^.), (.<<.), (.>>.), (!<<.), (!>>.) :: recent #-}
{-# FACT (.<<.), (.>>.), (!<<.), (!>>.) :: hands-on #-}

oneBits :: FiniteBits a => a
oneBits = complement zeroBits

(.^.) :: Bits a => a -> a -> a
x .^. y = xor x y

(.<<.), (.>>.), (!<<.), (!>>.) :: Bits a => a -> Int -> a
x .<<. n = shiftL x n
x .>>. n = shiftR x n
x !<<. n = unsafeShiftL x n
x !>>. n = unsafeShiftR x n

instance Bits Bool
instance Bits Int
instance Bits Integer
instance Bits Word where
  {-# FACT complement :: exact-if false #-}
instance Bits Natural where
  {-# FACT complement :: partial "a Natural has no complement" #-}

instance FiniteBits Bool
instance FiniteBits Int
instance FiniteBits Word
