{-# LANGUAGE FlexibleInstances, NoImplicitPrelude #-}
-- | Formatted output, which is left out: only names and types are known.
module Text.Printf (module Text.Printf, module Omitted) where

import GHC.Base
import System.IO

class PrintfType t

class HPrintfType t

class PrintfArg a

-- Which arguments GHC accepts makes no difference to an axiom.
instance PrintfType t
instance HPrintfType t

printf :: PrintfType r => String -> r
hPrintf :: HPrintfType r => Handle -> String -> r
