-- | Another name of Data.Array.MArray.
module Data.Array.MArray.Safe (module Data.Array.MArray, module Omitted) where

import Data.Array.MArray
