{-# LANGUAGE NoImplicitPrelude #-}
-- | The monoids and applicative functors behind folds and accumulating maps.
module Data.Functor.Utils (Max (..), Min (..), StateL (..), StateR (..), StateM (..)) where

import GHC.Base

newtype Max a = Max {getMax :: Maybe a}

newtype Min a = Min {getMin :: Maybe a}

-- | Threads a state from left to right.
newtype StateL s a = StateL {runStateL :: s -> (s, a)}

-- | Threads a state from right to left.
newtype StateR s a = StateR {runStateR :: s -> (s, a)}

-- | Threads a state from left to right, through a monad.
newtype StateM s m a = StateM {runStateM :: s -> m (s, a)}

instance Ord a => Semigroup (Max a) where
  Max (Just x) <> Max (Just y) = Max (Just (if x >= y then x else y))
  Max x <> Max y = Max (x <|> y)

instance Ord a => Monoid (Max a) where
  mempty = Max Nothing

instance Ord a => Semigroup (Min a) where
  Min (Just x) <> Min (Just y) = Min (Just (if x <= y then x else y))
  Min x <> Min y = Min (x <|> y)

instance Ord a => Monoid (Min a) where
  mempty = Min Nothing

instance Functor (StateL s) where
  fmap f (StateL run) = StateL (\s -> case run s of (s', x) -> (s', f x))

instance Applicative (StateL s) where
  pure x = StateL (\s -> (s, x))
  liftA2 f (StateL first) (StateL second) = StateL $ \s -> case first s of
    (s', x) -> case second s' of
      (s'', y) -> (s'', f x y)

instance Functor (StateR s) where
  fmap f (StateR run) = StateR (\s -> case run s of (s', x) -> (s', f x))

instance Applicative (StateR s) where
  pure x = StateR (\s -> (s, x))
  liftA2 f (StateR first) (StateR second) = StateR $ \s -> case second s of
    (s', y) -> case first s' of
      (s'', x) -> (s'', f x y)

instance Monad m => Functor (StateM s m) where
  fmap f x = StateM (\s -> runStateM x s >>= \(s', y) -> return (s', f y))

instance Monad m => Applicative (StateM s m) where
  pure x = StateM (\s -> return (s, x))
  liftA2 f first second = StateM $ \s -> runStateM first s >>= \(s', x) ->
    runStateM second s' >>= \(s'', y) -> return (s'', f x y)
