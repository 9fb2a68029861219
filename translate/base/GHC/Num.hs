{-# LANGUAGE NoImplicitPrelude #-}
-- | Arithmetic.
module GHC.Num (Num (..), subtract, Integer, Natural, module Omitted) where

import GHC.Num.Integer
import GHC.Num.Natural
import GHC.Types

infixl 7 *
infixl 6 +, -

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  x - y = x + negate y
  negate x = 0 - x

instance Num Int
instance Num Integer
instance Num Word
instance Num Natural

subtract :: Num a => a -> a -> a
subtract x y = y - x
