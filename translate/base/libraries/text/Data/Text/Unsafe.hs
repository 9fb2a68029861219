{-# LANGUAGE NoImplicitPrelude #-}
-- | Operations without checks. Those that count code units are left out.
module Data.Text.Unsafe (unsafeHead, unsafeTail, module Omitted) where

import Data.Text
import GHC.Base (Char)

unsafeHead :: Text -> Char
{-# FACT unsafeHead, unsafeTail :: fails-unless "#1 /= empty" #-}
unsafeHead t = head t

unsafeTail :: Text -> Text
unsafeTail t = tail t
