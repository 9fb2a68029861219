-- | What vectors do with their lists, where base has nothing for it.
module Data.Vector.Internal.Lists where

import HsToCoq.Positions (adjust, foldlFrom)
import HsToCoq.Primitives (applyTimes, recurse, unspecified)

slice :: Int -> Int -> [a] -> [a]
slice start size xs
  | start >= 0 && size >= 0 && start + size <= length xs = take size (drop start xs)
  | otherwise = errorWithoutStackTrace "Data.Vector.slice: out of bounds"

accum :: (a -> b -> a) -> [a] -> [(Int, b)] -> [a]
accum _ xs [] = xs
accum f xs ((i, y) : changes)
  | i >= 0 && i < length xs = accum f (adjust (\x -> f x y) i xs) changes
  | otherwise = errorWithoutStackTrace "Data.Vector: index out of bounds"

-- | Stops after so many elements.
unfoldrN :: Int -> (b -> Maybe (a, b)) -> b -> [a]
unfoldrN n next = applyTimes n step (\_ -> [])
  where
    step continue seed = case next seed of
      Nothing -> []
      Just (x, later) -> x : continue later

unfoldrNM :: Monad m => Int -> (b -> m (Maybe (a, b))) -> b -> m [a]
unfoldrNM n next = applyTimes n (unfoldStep next) (\_ -> return [])

unfoldrM :: Monad m => (b -> m (Maybe (a, b))) -> b -> m [a]
unfoldrM next = recurse (\_ -> unspecified (return [])) (unfoldStep next)

unfoldStep :: Monad m => (b -> m (Maybe (a, b))) -> (b -> m [a]) -> b -> m [a]
unfoldStep next continue seed = next seed >>= \outcome -> case outcome of
  Nothing -> return []
  Just (x, later) -> fmap (x :) (continue later)

-- | The first element that no later one beats, with its position.
best :: (a -> a -> Bool) -> [a] -> (Int, a)
best _ [] = errorWithoutStackTrace "Data.Vector: empty vector"
best loses (first : others) = foldlFrom (\(at, x) i y -> if loses x y then (i, y) else (at, x)) (0, first) 1 others
