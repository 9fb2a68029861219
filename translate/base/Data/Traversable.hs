{-# LANGUAGE NoImplicitPrelude #-}
-- | Containers that can be traversed with effects.
module Data.Traversable
  ( Traversable (..), for, forM, mapAccumL, mapAccumR, mapAccumM, forAccumM
  , fmapDefault, foldMapDefault
  ) where

import Data.Either
import Data.Foldable (Foldable)
import Data.Functor
import Data.Functor.Const
import Data.Functor.Utils
import Data.Monoid
import Data.Proxy
import GHC.Base hiding (mapM, sequence)

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  traverse f = sequenceA . fmap f
  sequenceA :: Applicative f => t (f a) -> f (t a)
  sequenceA = traverse id
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  mapM = traverse
  sequence :: Monad m => t (m a) -> m (t a)
  sequence = sequenceA

instance Traversable [] where
  traverse f = foldr (\x ys -> liftA2 (:) (f x) ys) (pure [])

instance Traversable Maybe where
  traverse _ Nothing = pure Nothing
  traverse f (Just x) = Just <$> f x

instance Traversable NonEmpty where
  traverse f (x :| xs) = liftA2 (:|) (f x) (traverse f xs)

instance Traversable (Either a) where
  traverse _ (Left e) = pure (Left e)
  traverse f (Right x) = Right <$> f x

instance Traversable ((,) a) where
  traverse f (x, y) = (\y' -> (x, y')) <$> f y

instance Traversable Proxy where
  traverse _ _ = pure Proxy

instance Traversable (Const m) where
  traverse _ (Const x) = pure (Const x)

instance Traversable Dual where
  traverse f (Dual x) = Dual <$> f x

instance Traversable Sum where
  traverse f (Sum x) = Sum <$> f x

instance Traversable Product where
  traverse f (Product x) = Product <$> f x

instance Traversable f => Traversable (Alt f) where
  traverse f (Alt xs) = Alt <$> traverse f xs

instance Traversable f => Traversable (Ap f) where
  traverse f (Ap xs) = Ap <$> traverse f xs

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for xs f = traverse f xs

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM xs f = mapM f xs

mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL f start xs = runStateL (traverse (\x -> StateL (\s -> f s x)) xs) start
mapAccumR f start xs = runStateR (traverse (\x -> StateR (\s -> f s x)) xs) start

mapAccumM :: (Monad m, Traversable t) => (s -> a -> m (s, b)) -> s -> t a -> m (s, t b)
{-# FACT mapAccumM, forAccumM :: recent #-}
mapAccumM f start xs = runStateM (traverse (\x -> StateM (\s -> f s x)) xs) start

forAccumM :: (Monad m, Traversable t) => s -> t a -> (s -> a -> m (s, b)) -> m (s, t b)
forAccumM start xs f = mapAccumM f start xs

-- Dual is an identity functor that this module already needs.
fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f xs = getDual (traverse (\x -> Dual (f x)) xs)

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f xs = getConst (traverse (\x -> constant (f x)) xs)
  where
    constant :: c -> Const c ()
    constant = Const
