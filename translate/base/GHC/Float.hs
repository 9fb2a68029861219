{-# LANGUAGE NoImplicitPrelude #-}
-- | Floating point, which is left out: only names and types are known.
module GHC.Float
  ( Float, Double, Floating (..), RealFloat (..), float2Double, double2Float
  , int2Double, int2Float, double2Int, float2Int
  , module Omitted
  ) where

import GHC.Base
import GHC.Enum
import GHC.Num
import GHC.Read (Read)
import GHC.Real
import GHC.Show

infixr 8 **

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt, sin, cos, tan, asin, acos, atan :: a -> a
  sinh, cosh, tanh, asinh, acosh, atanh, log1p, expm1, log1pexp, log1mexp :: a -> a
  (**), logBase :: a -> a -> a

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits, exponent :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a

float2Double :: Float -> Double
double2Float :: Double -> Float
int2Double :: Int -> Double
int2Float :: Int -> Float
double2Int :: Double -> Int
float2Int :: Float -> Int

instance Eq Float
instance Ord Float
instance Show Float
instance Read Float
instance Enum Float
instance Num Float
instance Real Float
instance Fractional Float
instance RealFrac Float
instance Floating Float
instance RealFloat Float

instance Eq Double
instance Ord Double
instance Show Double
instance Read Double
instance Enum Double
instance Num Double
instance Real Double
instance Fractional Double
instance RealFrac Double
instance Floating Double
instance RealFloat Double
