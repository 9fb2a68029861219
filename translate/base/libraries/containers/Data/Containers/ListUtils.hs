-- | Removing repeated elements from a list, by their order.
module Data.Containers.ListUtils (nubOrd, nubOrdOn, nubInt, nubIntOn) where

import qualified Data.Set.Internal as Set

nubOrd :: Ord a => [a] -> [a]
nubOrd xs = nubOrdOn (\x -> x) xs

nubOrdOn :: Ord b => (a -> b) -> [a] -> [a]
nubOrdOn key list = go list Set.empty
  where
    go [] _ = []
    go (x : xs) seen = if Set.member (key x) seen then go xs seen else x : go xs (Set.insert (key x) seen)

nubInt :: [Int] -> [Int]
nubInt xs = nubOrd xs

nubIntOn :: (a -> Int) -> [a] -> [a]
nubIntOn key xs = nubOrdOn key xs
