-- | Coq has nothing to force, so these are the functions of "Data.Map.Lazy".
module Data.Map.Strict (module Data.Map.Lazy) where

import Data.Map.Lazy
