{-# LANGUAGE CPP #-}
-- | An applicative functor that knows which of its values are pure, and errors that are collected with it.
module Control.Applicative.Lift where

import Control.Applicative
import Data.Functor.Classes
import Data.Functor.Constant

data Lift f a = Pure a | Other (f a)

instance Functor f => Functor (Lift f) where
  fmap f = elimLift (\a -> Pure (f a)) (\m -> Other (fmap f m))

instance Applicative f => Applicative (Lift f) where
  pure a = Pure a
  Pure f <*> m = fmap f m
  Other mf <*> Pure a = Other (fmap (\f -> f a) mf)
  Other mf <*> Other m = Other (mf <*> m)

instance Alternative f => Alternative (Lift f) where
  empty = Other empty
  Pure a <|> _ = Pure a
  Other m <|> second = mapLift (\n -> m <|> n) second

instance Foldable f => Foldable (Lift f) where
  foldMap f = elimLift f (foldMap f)

instance Traversable f => Traversable (Lift f) where
  traverse f = elimLift (\a -> fmap Pure (f a)) (\m -> fmap Other (traverse f m))

instance Eq1 f => Eq1 (Lift f) where
  liftEq eq (Pure a) (Pure b) = eq a b
  liftEq eq (Other m) (Other n) = liftEq eq m n
  liftEq _ _ _ = False

instance Ord1 f => Ord1 (Lift f) where
  liftCompare cmp (Pure a) (Pure b) = cmp a b
  liftCompare _ (Pure _) (Other _) = LT
  liftCompare _ (Other _) (Pure _) = GT
  liftCompare cmp (Other m) (Other n) = liftCompare cmp m n

instance Show1 f => Show1 (Lift f) where
  liftShowsPrec one several precedence =
    elimLift (showsUnaryWith one "Pure" precedence) (showsUnaryWith (liftShowsPrec one several) "Other" precedence)

#define TYPE Lift f
#define CONTEXT(C, C1) C1 f
#include "HsToCoq/Transformers/Lifted.inc"

elimLift :: (a -> r) -> (f a -> r) -> Lift f a -> r
elimLift ifPure _ (Pure a) = ifPure a
elimLift _ ifOther (Other m) = ifOther m

unLift :: Applicative f => Lift f a -> f a
unLift = elimLift pure id

mapLift :: (f a -> g a) -> Lift f a -> Lift g a
mapLift f = elimLift Pure (\m -> Other (f m))

type Errors e = Lift (Constant e)

failure :: e -> Errors e a
failure e = Other (Constant e)

runErrors :: Errors e a -> Either e a
runErrors = elimLift Right (\m -> Left (getConstant m))

eitherToErrors :: Either e a -> Errors e a
eitherToErrors = either failure Pure
