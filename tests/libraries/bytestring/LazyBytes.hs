{-# LANGUAGE CPP, OverloadedStrings #-}
module LazyBytes (checks) where

import Check
import Control.DeepSeq (rnf)
import qualified Data.ByteString.Lazy as B
import Data.Int (Int64)
import Data.Word (Word8)
import Samples

#include "Elements.inc"

samples :: [B.ByteString]
samples = lazy

sizes :: [Int64]
sizes = map fromIntegral counts

checks :: [Check]
checks = elements ++ others ++ [check "strictness" (map B.toStrict lazy, map B.fromStrict strict)]
