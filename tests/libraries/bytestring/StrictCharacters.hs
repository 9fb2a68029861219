{-# LANGUAGE CPP, OverloadedStrings #-}
module StrictCharacters (checks) where

import Check
import qualified Data.ByteString.Char8 as B
import Data.ByteString.Internal (c2w, isSpaceChar8, isSpaceWord8, w2c)
import Samples

#define STRICT
#define CHARACTERS
#include "Elements.inc"

samples :: [B.ByteString]
samples = strict

sizes :: [Int]
sizes = counts

checks :: [Check]
checks = elements ++ others ++
  [ check "space" $ each samples $ \s -> (B.strip s, B.dropSpace s)
  , check "characters" $ each (map element codePoints) $ \c -> (w2c (c2w c), isSpaceChar8 c, isSpaceWord8 (c2w c))
  ]
