{-# LANGUAGE CPP #-}
-- | A container that is folded and traversed from its end.
module Data.Functor.Reverse where

import Control.Applicative
import Control.Applicative.Backwards
import Control.Monad
import Data.Functor.Classes
import Data.Functor.Contravariant
import Data.Monoid

newtype Reverse m a = Reverse {getReverse :: m a}

instance Functor m => Functor (Reverse m) where
  fmap f (Reverse m) = Reverse (fmap f m)

instance Applicative m => Applicative (Reverse m) where
  pure a = Reverse (pure a)
  mf <*> m = Reverse (getReverse mf <*> getReverse m)

instance Monad m => Monad (Reverse m) where
  m >>= k = Reverse (getReverse m >>= \a -> getReverse (k a))

instance Alternative m => Alternative (Reverse m) where
  empty = Reverse empty
  m <|> n = Reverse (getReverse m <|> getReverse n)

instance MonadPlus m => MonadPlus (Reverse m) where
  mzero = Reverse mzero
  mplus m n = Reverse (mplus (getReverse m) (getReverse n))

instance MonadFail m => MonadFail (Reverse m) where
  fail message = Reverse (fail message)

instance Foldable m => Foldable (Reverse m) where
  foldMap f (Reverse m) = getDual (foldMap (\a -> Dual (f a)) m)
  foldr f z (Reverse m) = foldl (\later a -> f a later) z m
  foldl f z (Reverse m) = foldr (\a earlier -> f earlier a) z m
  null (Reverse m) = null m
  length (Reverse m) = length m

instance Traversable m => Traversable (Reverse m) where
  traverse f (Reverse m) = fmap Reverse (forwards (traverse (\a -> Backwards (f a)) m))

#define WRAPPER Reverse
#define NAME "Reverse"
#define REVERSED
#include "HsToCoq/Transformers/Wrapper.inc"
