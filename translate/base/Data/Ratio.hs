{-# LANGUAGE NoImplicitPrelude #-}
-- | Fractions.
module Data.Ratio (Ratio, Rational, (%), numerator, denominator, approxRational) where

import GHC.Base
import GHC.Num
import GHC.Real
import HsToCoq.Instances.Fractions ()
import HsToCoq.Primitives (recurse, unspecified)

-- | The fraction with the smallest terms within a distance of a number.
approxRational :: RealFrac a => a -> a -> Rational
approxRational x distance
  | low > 0 = simplest (low, high)
  | high < 0 = negate (simplest (negate high, negate low))
  | otherwise = 0
  where
    low = toRational x - abs (toRational distance)
    high = toRational x + abs (toRational distance)

-- | Between two positive bounds: their continued fractions, up to where they part.
simplest :: (Rational, Rational) -> Rational
simplest = recurse (\(low, _) -> unspecified low) $ \continue (low, high) ->
  let above = fromInteger (ceiling low)
      below = above - 1
  in if above <= high then above
     else below + recip (continue (recip (high - below), recip (low - below)))
