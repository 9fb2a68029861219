{-# LANGUAGE NoImplicitPrelude #-}
-- | Reading values, which is left out: only names and types are known.
module Text.Read (module GHC.Read, read, reads, readMaybe, readEither, module Omitted) where

import Data.Either
import GHC.Base
import GHC.Read hiding (expectP, lexLitChar, readLitChar)

read :: Read a => String -> a
reads :: Read a => ReadS a
readMaybe :: Read a => String -> Maybe a
readEither :: Read a => String -> Either String a
