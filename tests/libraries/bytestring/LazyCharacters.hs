{-# LANGUAGE CPP, OverloadedStrings #-}
module LazyCharacters (checks) where

import Check
import qualified Data.ByteString.Lazy.Char8 as B
import Data.Int (Int64)
import Samples

#define CHARACTERS
#include "Elements.inc"

samples :: [B.ByteString]
samples = lazy

sizes :: [Int64]
sizes = map fromIntegral counts

checks :: [Check]
checks = elements ++ others
