-- | These show the shape of a tree, so they are left out.
module Data.IntMap.Internal.Debug (showTree, showTreeWith) where

import Data.IntMap.Internal
