{-# LANGUAGE NoImplicitPrelude #-}
-- | The wrappers as containers and as choices.
module HsToCoq.Instances.Containers () where

import Data.Foldable
import Data.Monoid
import Data.Ord
import Data.Proxy
import Data.Traversable
import GHC.Base hiding (foldr)

instance Foldable First where
  foldr f z (First x) = foldr f z x
  foldMap f (First x) = foldMap f x

instance Traversable First where
  traverse f (First x) = fmap First (traverse f x)

instance Foldable Last where
  foldr f z (Last x) = foldr f z x
  foldMap f (Last x) = foldMap f x

instance Traversable Last where
  traverse f (Last x) = fmap Last (traverse f x)

instance Foldable Down where
  foldr f z (Down x) = f x z
  foldMap f (Down x) = f x

instance Traversable Down where
  traverse f (Down x) = fmap Down (f x)

instance Alternative Proxy where
  empty = Proxy
  _ <|> _ = Proxy

instance MonadPlus Proxy

instance Alternative f => Alternative (Alt f) where
  empty = Alt empty
  x <|> y = Alt (getAlt x <|> getAlt y)
  some x = Alt (some (getAlt x))
  many x = Alt (many (getAlt x))
  {-# FACT some, many :: rests-on Alternative #-}

instance Alternative f => Alternative (Ap f) where
  empty = Ap empty
  x <|> y = Ap (getAp x <|> getAp y)
  some x = Ap (some (getAp x))
  many x = Ap (many (getAp x))
  {-# FACT some, many :: rests-on Alternative #-}

instance Alternative f => Semigroup (Alt f a) where
  x <> y = Alt (getAlt x <|> getAlt y)
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesMonoid #-}

instance Alternative f => Monoid (Alt f a) where
  mempty = Alt empty
