{-# LANGUAGE NoImplicitPrelude #-}
-- | Hints to GHC's optimiser. The built-in edits erase them where they are applied.
module GHC.Magic (lazy, inline, noinline, oneShot) where

lazy, inline, noinline :: a -> a
lazy x = x
inline x = x
noinline x = x

oneShot :: (a -> b) -> a -> b
oneShot f = f
