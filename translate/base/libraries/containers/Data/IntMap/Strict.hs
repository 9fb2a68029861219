-- | Coq has nothing to force, so these are the functions of "Data.IntMap.Lazy".
module Data.IntMap.Strict (module Data.IntMap.Lazy) where

import Data.IntMap.Lazy
