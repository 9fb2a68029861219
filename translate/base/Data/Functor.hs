{-# LANGUAGE NoImplicitPrelude #-}
-- | Functors.
module Data.Functor (Functor (..), (<$>), (<&>), ($>), void, unzip) where

import GHC.Base

infixl 4 <$>, $>
infixl 1 <&>

(<$>) :: Functor f => (a -> b) -> f a -> f b
{-# FACT (<$>) :: maps; stream map #-}
(<$>) = fmap

(<&>) :: Functor f => f a -> (a -> b) -> f b
xs <&> f = fmap f xs

($>) :: Functor f => f a -> b -> f b
xs $> y = y <$ xs

void :: Functor f => f a -> f ()
void xs = () <$ xs

unzip :: Functor f => f (a, b) -> (f a, f b)
{-# FACT unzip :: recent #-}
unzip pairs = (fmap (\(x, _) -> x) pairs, fmap (\(_, y) -> y) pairs)
