{-# LANGUAGE NoImplicitPrelude #-}
-- | Kept apart, so that Coq checks it only for programs that use it.
module Data.Text.Internal.Instances.NFData () where

import Control.DeepSeq
import qualified Data.Text.Internal as Strict
import qualified Data.Text.Internal.Lazy as Lazy

instance NFData Strict.Text
instance NFData Lazy.Text
