{-# LANGUAGE StandaloneDeriving #-}
-- | Read for Tree.
module HsToCoq.Trees.Read () where

import Data.Tree

deriving instance Read a => Read (Tree a)
