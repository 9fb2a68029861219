-- | "Data.Map.Lazy", and the names that programs for containers 0.5 use.
module Data.Map (module Data.Map.Lazy, insertWith', insertWithKey', insertLookupWithKey', fold, foldWithKey) where

import Data.Map.Lazy
import Prelude (Maybe, Ord)

insertWith' :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith' = insertWith

insertWithKey' :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey' = insertWithKey

insertLookupWithKey' :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey' = insertLookupWithKey

fold :: (a -> b -> b) -> b -> Map k a -> b
fold = foldr

foldWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldWithKey = foldrWithKey
