-- | What shows the shape of a tree is left out.
module Data.Map.Internal.Debug (showTree, showTreeWith, valid, module Omitted) where

import Data.Map.Internal (Map, valid)

showTree :: (Show k, Show a) => Map k a -> String
showTreeWith :: (k -> a -> String) -> Bool -> Bool -> Map k a -> String
