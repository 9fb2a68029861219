{-# LANGUAGE CPP, OverloadedStrings #-}
module StrictBytes (checks) where

import Check
import Control.DeepSeq (rnf)
import qualified Data.ByteString as B
import qualified Data.ByteString.Short as S
import Data.ByteString.Unsafe
import Data.Word (Word8)
import Samples

#define STRICT
#include "Elements.inc"

samples :: [B.ByteString]
samples = strict

sizes :: [Int]
sizes = counts

checks :: [Check]
checks = elements ++ others ++
  [ check "sort" $ each samples $ \s -> (B.sort s, B.breakByte comma s)
  , check "substrings" $ both parts samples $ \s t ->
      (B.isInfixOf s t, B.breakSubstring s t, B.findSubstring s t, B.findSubstrings s t)
  , check "unsafe" $ each full $ \s ->
      (unsafeHead s, unsafeLast s, unsafeTail s, unsafeInit s, unsafeIndex s 0, unsafeTake 1 s, unsafeDrop 1 s)
  , check "short" $ each (S.empty : read "\"a\"" : S.pack [1, 200] : "\300" : map S.toShort samples) $ \s ->
      (s <> s, S.fromShort s, S.unpack s, S.null s, S.length s, S.index (s <> "x") 0, compare s "b")
  ]
