{-# LANGUAGE FlexibleContexts, GADTs, QuantifiedConstraints, RankNTypes, UndecidableInstances #-}
module QuantifiedContexts (result) where

newtype Wrap f a = Wrap (f a)
instance (Eq a, forall b. Eq b => Eq (f b)) => Eq (Wrap f a) where
  Wrap x == Wrap y = x == y

smaller :: (forall b. Ord b => Ord (f b)) => f Integer -> f Integer -> f (f Bool) -> Bool
smaller x y z = x < y && z == z

passOn :: (Applicative f, forall b. Ord b => Ord (f b)) => f Integer -> Bool
passOn x = smaller x (fmap (+ 1) x) (pure (pure True))

both :: (Show a, forall b. Eq b => Eq (f b), Eq a) => f a -> Bool
both x = Wrap x == Wrap x

class (forall m. Monad m => Monad (t m)) => Layer t where
  raise :: Monad m => m a -> t m a

newtype Plain m a = Plain { plain :: m a }
instance Functor m => Functor (Plain m) where fmap f (Plain x) = Plain (fmap f x)
instance Applicative m => Applicative (Plain m) where
  pure = Plain . pure
  Plain f <*> Plain x = Plain (f <*> x)
instance Monad m => Monad (Plain m) where Plain x >>= k = Plain (x >>= plain . k)
instance Layer Plain where raise = Plain

summed :: (Layer t, Monad m) => m Integer -> t m Integer
summed x = raise x >>= \a -> fmap (+ a) (raise x)

data Joinable f where
  Joinable :: (forall a. Semigroup (f a)) => Joinable f
double :: Joinable f -> f a -> f a
double Joinable x = x <> x

atList :: (forall f. (forall a. Monoid (f a)) => f Integer -> f Integer) -> [Integer]
atList k = k [7]

count :: Bool -> Integer
count b = if b then 1 else 0

result :: [Integer]
result = map count [Wrap [1 :: Integer] == Wrap [1], Wrap (Just 'a') == Wrap Nothing, passOn [3], passOn Nothing, both [()]]
  ++ plain (summed [1, 10]) ++ double Joinable [5] ++ atList (\x -> x <> mempty <> x)
