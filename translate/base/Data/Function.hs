{-# LANGUAGE NoImplicitPrelude #-}
-- | Combinators on functions.
module Data.Function (id, const, (.), flip, ($), (&), on, applyWhen, fix) where

import GHC.Base

infixl 0 `on`
infixl 1 &

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine key = \x y -> combine (key x) (key y)

(&) :: a -> (a -> b) -> b
x & f = f x

applyWhen :: Bool -> (a -> a) -> a -> a
{-# FACT applyWhen :: recent #-}
applyWhen condition f x = if condition then f x else x

fix :: (a -> a) -> a
