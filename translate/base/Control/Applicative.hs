{-# LANGUAGE NoImplicitPrelude #-}
-- | Applicative functors.
module Control.Applicative
  ( Applicative (..), Alternative (..), Const (..), WrappedMonad (..)
  , WrappedArrow (..), ZipList (..), (<$>), (<$), (<**>), liftA, liftA3, optional
  , asum
  ) where

import Control.Arrow
import Data.Foldable
import Data.Functor
import Data.Functor.Const
import Data.Traversable
import GHC.Base hiding (foldr)
import GHC.List (drop, zipWith)
import GHC.Show
import HsToCoq.Primitives (unspecified)

optional :: Alternative f => f a -> f (Maybe a)
optional x = Just <$> x <|> pure Nothing

newtype WrappedMonad m a = WrapMonad {unwrapMonad :: m a}

instance Monad m => Functor (WrappedMonad m) where
  fmap f (WrapMonad m) = WrapMonad (liftM f m)

instance Monad m => Applicative (WrappedMonad m) where
  pure x = WrapMonad (pure x)
  WrapMonad f <*> WrapMonad x = WrapMonad (ap f x)
  liftA2 f (WrapMonad x) (WrapMonad y) = WrapMonad (liftM2 f x y)

instance Monad m => Monad (WrappedMonad m) where
  WrapMonad m >>= k = WrapMonad (m >>= \x -> unwrapMonad (k x))
  WrapMonad m >> WrapMonad n = WrapMonad (m >> n)
  return x = WrapMonad (return x)

newtype WrappedArrow a b c = WrapArrow {unwrapArrow :: a b c}

instance Arrow a => Functor (WrappedArrow a b) where
  fmap f (WrapArrow g) = WrapArrow (g >>> arr f)

instance Arrow a => Applicative (WrappedArrow a b) where
  pure x = WrapArrow (arr (const x))
  liftA2 f (WrapArrow g) (WrapArrow h) = WrapArrow (g &&& h >>> arr (\(x, y) -> f x y))

newtype ZipList a = ZipList {getZipList :: [a]}
  deriving (Eq, Ord, Show)

instance Functor ZipList where
  fmap f (ZipList xs) = ZipList (map f xs)

-- | 'pure' is an infinite list, and so opaque.
instance Applicative ZipList where
  pure x = ZipList (unspecified [x])
  liftA2 f (ZipList xs) (ZipList ys) = ZipList (zipWith f xs ys)

instance Alternative ZipList where
  empty = ZipList []
  ZipList xs <|> ZipList ys = ZipList (xs ++ drop (length xs) ys)

instance Foldable ZipList where
  foldr f z (ZipList xs) = foldr f z xs
  {-# FACT maximum, minimum :: shared #-}

instance Traversable ZipList where
  traverse f (ZipList xs) = ZipList <$> traverse f xs
