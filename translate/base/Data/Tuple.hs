{-# LANGUAGE NoImplicitPrelude #-}
-- | Pairs.
module Data.Tuple (Solo (..), getSolo, fst, snd, curry, uncurry, swap) where

import GHC.Tuple (Solo (..), getSolo)

fst :: (a, b) -> a
{-# FACT fst :: projects 1 #-}
fst (x, _) = x

snd :: (a, b) -> b
{-# FACT snd :: projects 2 #-}
snd (_, y) = y

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f p = f (fst p) (snd p)

swap :: (a, b) -> (b, a)
swap (x, y) = (y, x)
