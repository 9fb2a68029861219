{-# LANGUAGE DeriveAnyClass, DerivingVia, GeneralizedNewtypeDeriving, StandaloneDeriving #-}
module DerivedNewtype (result) where

import Data.Monoid
import Measure hiding (result)
import Text (codes)

newtype Metres = Metres Integer
  deriving stock (Eq, Ord)
  deriving newtype (Show, Num, Enum, Real, Integral, Measure, Shift)
newtype Score = Score Integer deriving (Semigroup, Monoid) via (Sum Integer)
newtype Stack a = Stack [a] deriving newtype (Functor, Applicative, Monad, Foldable, Semigroup, Monoid)
data Box a = Box a deriving stock Show deriving anyclass Label
newtype Factor = Factor Integer
deriving via (Product Integer) instance Semigroup Factor

range, (<->) :: Integer
range = 100
(<->) = 200

instance Measure Bool where
  size b = if b then range else (<->)

result :: [Integer]
result = concat
  [ map toInteger ([Metres 7 `div` 2, snd (divMod 9 (Metres 4)), -3] ++ [Metres 1 .. 3])
  , spread (Metres (-8)) : sizes [Metres 5] (Metres (-6), Nothing)
  , [toInteger m + k | (m, k) <- shifts (* 2) (Metres 4)]
  , [case mconcat [Score 2, mempty, Score 5] of Score n -> n, case Factor 3 <> Factor 4 of Factor n -> n]
  , foldr (:) [] (do { a <- Stack [1, 2] <> pure 3; fmap (* a) (Stack [1, 10]) })
  , codes [show (Just (Metres (-1))), label (Box 'x')]
  , spread True : sizes [True] (False, Nothing)
  ]
