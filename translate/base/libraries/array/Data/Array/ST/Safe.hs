-- | Another name of Data.Array.ST.
module Data.Array.ST.Safe (module Data.Array.ST, module Omitted) where

import Data.Array.ST
