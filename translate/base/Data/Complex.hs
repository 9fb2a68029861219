{-# LANGUAGE DeriveTraversable, NoImplicitPrelude #-}
-- | Complex numbers. Their arithmetic needs floating point, which is left out.
module Data.Complex
  ( Complex (..), realPart, imagPart, conjugate, mkPolar, cis, polar, magnitude, phase
  ) where

import Data.Foldable (Foldable (..))
import Data.Traversable
import GHC.Base hiding (foldr)
import GHC.Float
import GHC.Num
import GHC.Real
import GHC.Show

infix 6 :+

data Complex a = a :+ a
  deriving (Eq, Show, Functor, Foldable, Traversable)

realPart, imagPart :: Complex a -> a
realPart (x :+ _) = x
imagPart (_ :+ y) = y

conjugate :: Num a => Complex a -> Complex a
conjugate (x :+ y) = x :+ negate y

instance Applicative Complex where
  pure x = x :+ x
  liftA2 f (x :+ y) (x' :+ y') = f x x' :+ f y y'

instance Monad Complex where
  (x :+ y) >>= k = realPart (k x) :+ imagPart (k y)

mkPolar :: Floating a => a -> a -> Complex a
cis :: Floating a => a -> Complex a
polar :: RealFloat a => Complex a -> (a, a)
magnitude, phase :: RealFloat a => Complex a -> a

instance RealFloat a => Num (Complex a)
instance RealFloat a => Fractional (Complex a)
instance RealFloat a => Floating (Complex a)
