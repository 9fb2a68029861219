{-# LANGUAGE CPP, OverloadedStrings, ViewPatterns #-}
module StrictTexts (checks) where

import Check
import Control.DeepSeq (rnf)
import Data.Semigroup (stimes)
import qualified Data.Text as T
import qualified Data.Text.Read as R
import Data.Text.Unsafe (unsafeHead, unsafeTail)
import Data.Word (Word8)
import Samples

#include "Operations.inc"

text :: String -> T.Text
text = T.pack

sizes :: [Int]
sizes = counts

checks :: [Check]
checks = shared ++ [check "strict" $ each full $ \t -> (T.copy t, T.findIndex early t, unsafeHead t, unsafeTail t)]
