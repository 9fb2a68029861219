{-# LANGUAGE NoImplicitPrelude #-}
-- | A text is read as a string is. Kept apart, so that Coq checks the lexer only for programs that use it.
module Data.Text.Internal.Instances.Read () where

import Data.String (IsString (..))
import qualified Data.Text.Internal as Strict
import qualified Data.Text.Internal.Lazy as Lazy
import GHC.Base
import GHC.Read

instance Read Strict.Text where
  readsPrec precedence input = [(fromString cs, rest) | (cs, rest) <- readsPrec precedence input]

instance Read Lazy.Text where
  readsPrec precedence input = [(fromString cs, rest) | (cs, rest) <- readsPrec precedence input]
