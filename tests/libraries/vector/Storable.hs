{-# LANGUAGE CPP #-}
module Storable (checks) where

import Data.Vector.Storable (Vector)
import qualified Data.Vector.Storable as V
#define STORABLE
#include "Checks.inc"

checks :: [Check]
checks = common
