{-# LANGUAGE CPP #-}
module Unboxed (checks) where

import Data.Vector.Unboxed (Vector)
import qualified Data.Vector.Unboxed as V
#include "Checks.inc"

checks :: [Check]
checks = common
