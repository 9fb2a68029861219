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
  {-# FACT (+) :: computes sum #-}
  {-# FACT (-) :: computes difference; hands-on #-}
  {-# FACT (*) :: computes product #-}
  negate, abs, signum :: a -> a
  {-# FACT negate :: computes negation; hands-on #-}
  {-# FACT abs :: computes magnitude #-}
  fromInteger :: Integer -> a
  {-# FACT fromInteger :: computes conversion; exact-if "#1 >= min && #1 <= max" #-}
  x - y = x + negate y
  negate x = 0 - x

instance Num Int
instance Num Integer
instance Num Word where
  {-# FACT (-) :: exact-if "#1 >= #2" #-}
  {-# FACT negate :: exact-if "#1 == 0" #-}
instance Num Natural where
  {-# FACT (-) :: fails-unless "#1 >= #2" #-}
  {-# FACT negate :: fails-unless "#1 == 0" #-}
  {-# FACT fromInteger :: fails-unless "#1 >= 0" #-}

subtract :: Num a => a -> a -> a
{-# FACT subtract :: hands-on #-}
subtract x y = y - x
