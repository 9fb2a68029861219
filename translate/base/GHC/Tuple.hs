{-# LANGUAGE NoImplicitPrelude #-}
-- | The tuple of one component. The other tuples are built in.
module GHC.Tuple (Solo (..), getSolo) where

data Solo a = MkSolo a

getSolo :: Solo a -> a
getSolo (MkSolo x) = x
