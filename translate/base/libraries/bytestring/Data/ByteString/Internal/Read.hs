{-# LANGUAGE NoImplicitPrelude #-}
-- | A byte string is read as a string is. Kept apart, so that Coq checks the lexer only for programs that use it.
module Data.ByteString.Internal.Read () where

import qualified Data.ByteString.Internal as Strict
import qualified Data.ByteString.Lazy.Internal as Lazy
import Data.ByteString.Short.Internal (ShortByteString)
import Data.String (IsString (..))
import GHC.Base
import GHC.Read

instance Read Strict.ByteString where
  readsPrec precedence input = [(fromString cs, rest) | (cs, rest) <- readsPrec precedence input]

instance Read Lazy.ByteString where
  readsPrec precedence input = [(fromString cs, rest) | (cs, rest) <- readsPrec precedence input]

instance Read ShortByteString where
  readsPrec precedence input = [(fromString cs, rest) | (cs, rest) <- readsPrec precedence input]
