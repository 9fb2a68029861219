-- | "Data.IntMap.Lazy", and the names that programs for containers 0.5 use.
module Data.IntMap (module Data.IntMap.Lazy, insertWith', insertWithKey', fold, foldWithKey) where

import Data.IntMap.Lazy
import Prelude ()

insertWith' :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith' = insertWith

insertWithKey' :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey' = insertWithKey

fold :: (a -> b -> b) -> b -> IntMap a -> b
fold = foldr

foldWithKey :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldWithKey = foldrWithKey
