-- | Lists by position, for the libraries whose types are lists. All the recursion is structural, and
-- Proofs.Positions has the lemmas.
module HsToCoq.Positions (mapFrom, foldrFrom, foldlFrom, indicesWhere, generate, iterateN, adjust, chunks) where

import HsToCoq.Primitives (applyTimes)

-- | Passes each element with its position, counted from the given number.
mapFrom :: (Int -> a -> b) -> Int -> [a] -> [b]
mapFrom f = go
  where
    go _ [] = []
    go i (x : xs) = f i x : go (i + 1) xs

foldrFrom :: (Int -> a -> b -> b) -> b -> Int -> [a] -> b
foldrFrom f z = go
  where
    go _ [] = z
    go i (x : xs) = f i x (go (i + 1) xs)

foldlFrom :: (b -> Int -> a -> b) -> b -> Int -> [a] -> b
foldlFrom f = go
  where
    go z _ [] = z
    go z i (x : xs) = go (f z i x) (i + 1) xs

indicesWhere :: (a -> Bool) -> [a] -> [Int]
indicesWhere p = foldrFrom (\i x later -> if p x then i : later else later) [] 0

-- | @[f 0, ..., f (n - 1)]@
generate :: Int -> (Int -> a) -> [a]
generate n f = mapFrom (\i _ -> f i) 0 (replicate n ())

-- | The first elements of @iterate f x@.
iterateN :: Int -> (a -> a) -> a -> [a]
iterateN n f = applyTimes n (\continue x -> x : continue (f x)) (\_ -> [])

-- | Changes the element at a position, if there is one.
adjust :: (a -> a) -> Int -> [a] -> [a]
adjust f = go
  where
    go _ [] = []
    go i (x : xs) = if i == 0 then f x : xs else x : go (i - 1) xs

-- | Takes so many elements at every step along a list. The step must be positive: then the list is long
-- enough to count the rounds.
chunks :: Int -> Int -> [a] -> [[a]]
chunks size step list = go list list
  where
    go (_ : rounds) xs@(_ : _) = take size xs : go rounds (drop step xs)
    go _ _ = []
