{-# LANGUAGE NoImplicitPrelude #-}
-- | The 'stimes' of instances that Coq defines before it has Integral.
module HsToCoq.Exact.Monoids where

import Data.Functor.Const
import Data.Functor.Identity
import Data.Monoid
import Data.Ord
import GHC.Base
import GHC.Num
import GHC.Real
import HsToCoq.Primitives (applyTimes, unspecified)

{-# FACT timesMonoid, timesIdempotent, timesList, timesMaybe, timesProduct :: fails-unless "#1 >= 0" #-}
{-# FACT timesFunction, timesPair, timesTriple, timesQuadruple :: fails-unless "#1 > 0" #-}
{-# FACT timesDual, timesIdentity, timesDown, timesConst :: fails-unless "#1 > 0" #-}

timesMonoid, timesIdempotent :: (Integral b, Monoid a) => b -> a -> a
timesMonoid n x = if toInteger n == 0 then mempty else bySquaring mappend (toInteger n) x
timesIdempotent n x = if n == 0 then mempty else if n > 0 then x else unspecified x

timesTrivial :: Integral b => b -> a -> a
timesTrivial _ x = x

timesList :: Integral b => b -> [a] -> [a]
timesList n xs = if n < 0 then unspecified xs else applyTimes (fromIntegral n) (xs ++) []

timesMaybe :: (Integral b, Semigroup a) => b -> Maybe a -> Maybe a
timesMaybe _ Nothing = Nothing
timesMaybe n (Just x) = if n == 0 then Nothing else Just (stimes n (if n > 0 then x else unspecified x))

timesFunction :: (Integral b, Semigroup a) => b -> (r -> a) -> r -> a
timesFunction n f x = stimes n (f x)

timesPair :: (Integral n, Semigroup a, Semigroup b) => n -> (a, b) -> (a, b)
timesPair n (a, b) = (stimes n a, stimes n b)

timesTriple :: (Integral n, Semigroup a, Semigroup b, Semigroup c) => n -> (a, b, c) -> (a, b, c)
timesTriple n (a, b, c) = (stimes n a, stimes n b, stimes n c)

timesQuadruple :: (Integral n, Semigroup a, Semigroup b, Semigroup c, Semigroup d)
               => n -> (a, b, c, d) -> (a, b, c, d)
timesQuadruple n (a, b, c, d) = (stimes n a, stimes n b, stimes n c, stimes n d)

timesSum :: (Integral b, Num a) => b -> Sum a -> Sum a
timesSum n (Sum x) = Sum (fromIntegral n * x)

timesProduct :: (Integral b, Num a) => b -> Product a -> Product a
timesProduct n (Product x) = Product (x ^ n)

timesDual :: (Integral b, Semigroup a) => b -> Dual a -> Dual a
timesDual n (Dual x) = Dual (stimes n x)

timesIdentity :: (Integral b, Semigroup a) => b -> Identity a -> Identity a
timesIdentity n (Identity x) = Identity (stimes n x)

timesDown :: (Integral b, Semigroup a) => b -> Down a -> Down a
timesDown n (Down x) = Down (stimes n x)

timesConst :: (Integral b, Semigroup a) => b -> Const a c -> Const a c
timesConst n (Const x) = Const (stimes n x)
