{-# LANGUAGE CPP #-}
-- | An applicative functor whose effects happen from right to left.
module Control.Applicative.Backwards where

import Control.Applicative
import Data.Functor.Classes
import Data.Functor.Contravariant

newtype Backwards m a = Backwards {forwards :: m a}

instance Functor m => Functor (Backwards m) where
  fmap f (Backwards m) = Backwards (fmap f m)

instance Applicative m => Applicative (Backwards m) where
  pure a = Backwards (pure a)
  mf <*> m = Backwards (forwards m <**> forwards mf)

instance Alternative m => Alternative (Backwards m) where
  empty = Backwards empty
  m <|> n = Backwards (forwards m <|> forwards n)

#define WRAPPER Backwards
#define NAME "Backwards"
#include "HsToCoq/Transformers/Wrapper.inc"
