module RecTopological (result) where

import qualified Data.Map as Map
import Data.Set ((\\))
import qualified Data.Set as Set

layers :: Ord a => Map.Map a (Set.Set a) -> Maybe [[a]]
layers needs
  | Map.null needs = Just []
  | Map.null ready = Nothing
  | otherwise = (Map.keys ready :) <$> layers (Map.map (\\ Map.keysSet ready) waiting)
  where (ready, waiting) = Map.partition Set.null needs

result :: [Integer]
result = concatMap (maybe [-1] (concatMap (++ [0])) . layers . Map.fromList . map (fmap Set.fromList))
  [[(1, []), (2, [1]), (3, [1]), (4, [2, 3]), (5, [])], [(1, [2]), (2, [1])]]
