{-# LANGUAGE NoImplicitPrelude #-}
-- | Monads.
module Control.Monad
  ( Functor (..), Monad (..), MonadFail (..), MonadPlus (..)
  , mapM, mapM_, forM, forM_, sequence, sequence_, (=<<), (>=>), (<=<)
  , forever, void, join, msum, mfilter, filterM, mapAndUnzipM, zipWithM
  , zipWithM_, foldM, foldM_, replicateM, replicateM_, guard, when, unless
  , liftM, liftM2, liftM3, liftM4, liftM5, ap, (<$!>), (<$>)
  ) where

import Control.Monad.Fail
import Data.Foldable (Foldable, foldlM, forM_, mapM_, msum, sequenceA_, sequence_)
import Data.Functor
import Data.Traversable
import GHC.Base hiding (mapM, sequence)
import GHC.List (unzip, zipWith)
import HsToCoq.Primitives (applyTimes)

infixr 1 >=>, <=<
infixl 4 <$!>

(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
f >=> g = \x -> f x >>= g

(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
g <=< f = f >=> g

(<$!>) :: Monad m => (a -> b) -> m a -> m b
f <$!> m = m >>= \x -> return (f x)

forever :: Applicative f => f a -> f b

guard :: Alternative f => Bool -> f ()
{-# FACT guard :: computes guard #-}
guard condition = if condition then pure () else empty

unless :: Applicative f => Bool -> f () -> f ()
{-# FACT unless :: computes unless #-}
unless condition action = if condition then pure () else action

mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter p m = m >>= \x -> if p x then return x else mzero

filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]
filterM p = foldr (\x -> liftA2 (\keep xs -> if keep then x : xs else xs) (p x)) (pure [])

mapAndUnzipM :: Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])
mapAndUnzipM f xs = unzip <$> traverse f xs

zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
{-# FACT zipWithM :: zips #-}
zipWithM f xs ys = sequenceA (zipWith f xs ys)

zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
{-# FACT zipWithM_ :: zips #-}
zipWithM_ f xs ys = sequenceA_ (zipWith f xs ys)

foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM = foldlM

foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
foldM_ f start xs = foldlM f start xs >> return ()

replicateM :: Applicative m => Int -> m a -> m [a]
replicateM count action = applyTimes count (liftA2 (:) action) (pure [])

replicateM_ :: Applicative m => Int -> m a -> m ()
replicateM_ count action = applyTimes count (\rest -> action *> rest) (pure ())
