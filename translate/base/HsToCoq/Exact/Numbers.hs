{-# LANGUAGE NoImplicitPrelude #-}
-- | Powers and literals as GHC computes them at any instance. A call comes here
-- where the function that proofs know might give another value.
module HsToCoq.Exact.Numbers
  (power, signedPower, repeated, negativeLiteral, convertNegation) where

import GHC.Base
import GHC.Num
import GHC.Real

power :: (Num a, Integral b) => a -> b -> a
{-# FACT power :: fails-unless "#2 >= 0" #-}
power x n = if toInteger n == 0 then 1 else bySquaring (*) (toInteger n) x

signedPower :: (Fractional a, Integral b) => a -> b -> a
{-# FACT signedPower :: fails-unless "#2 >= 0 || #1 /= 0 && #2 > own-min" #-}
signedPower x n = if n >= 0 then power x n else recip (power x (negate n))

repeated :: (Semigroup a, Integral b) => b -> a -> a
{-# FACT repeated :: fails-unless "#1 > 0" #-}
repeated n x = bySquaring (<>) (toInteger n) x

-- | The literal -n under NegativeLiterals. Only 'negate' wraps around at Word.
negativeLiteral, convertNegation :: Num a => Integer -> a
{-# FACT negativeLiteral :: exact HsToCoq.Exact.Numbers.convertNegation; rests-on Num #-}
negativeLiteral n = negate (fromInteger n)
convertNegation n = fromInteger (negate n)
