{-# LANGUAGE NoImplicitPrelude #-}
-- | Empty, as in GHC: old code imports it for instances that are now always visible.
module Control.Monad.Instances () where
