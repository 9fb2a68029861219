{-# LANGUAGE NoImplicitPrelude #-}
-- | Building lazy texts.
module Data.Text.Lazy.Builder
  ( Builder, LazyTextBuilder, toLazyText, toLazyTextWith, singleton, fromText, fromLazyText, fromString, flush
  ) where

import Data.Text.Internal.Builder
