{-# LANGUAGE DeriveTraversable #-}
module TypedFileTree (result) where

import Data.Foldable (foldl', toList)
import Data.Monoid (Any (..), Sum (..))
import Data.Traversable (mapAccumL, mapAccumR)

data Entry a = File String a | Folder String [Entry a] | Link (Maybe (Entry a))
  deriving (Eq, Ord, Functor, Foldable, Traversable)

data Rose a = Rose a [Rose a]

instance Functor Rose where
  fmap f (Rose a kids) = Rose (f a) (map (fmap f) kids)

instance Foldable Rose where
  foldMap f (Rose a kids) = foldMap (foldMap f) kids <> f a

instance Traversable Rose where
  traverse f (Rose a kids) = flip Rose <$> traverse (traverse f) kids <*> f a

usage :: Entry Integer -> Rose Integer
usage (File _ size) = Rose size []
usage (Link target) = Rose 1 (toList (fmap usage target))
usage (Folder _ entries) = Rose (sum [n | Rose n _ <- kids]) kids
  where kids = map usage entries

tidy :: Entry a -> Bool
tidy (Folder name entries) = not (null name) && all tidy entries
tidy _ = True

depth :: Rose a -> Integer
depth (Rose _ kids) = 1 + maximum (0 : map depth kids)

result :: [Integer]
result = toList (usage home) ++ toList offsets ++ toList (snd (mapAccumR (\n _ -> (n + 1, n)) 0 (usage home)))
      ++ [end, depth (usage home), maximum home, foldl' (-) 0 home, foldr (-) 0 (usage home), getSum (foldMap Sum (7 <$ home))]
      ++ map (toInteger . fromEnum) [tidy home, 30 `elem` home, getAny (foldMap (Any . (> 99)) home), fmap succ home > home]
      ++ maybe [] toList (traverse (\n -> if n > 0 then Just (n * 2) else Nothing) home)
  where
    home = Folder "~" [File "a" 12, Folder "src" [File "b" 30, File "c" 5], Link (Just (File "d" 9)), Link Nothing]
    (end, offsets) = mapAccumL (\at size -> (at + size, at)) 0 home
