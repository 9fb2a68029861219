-- | Trees with any number of children. HsToCoq.Trees has more instances.
module Data.Tree
  ( Tree (..), Forest, foldTree, flatten, levels, drawTree, drawForest
  , unfoldTree, unfoldForest, unfoldTreeM, unfoldForestM, unfoldTreeM_BF, unfoldForestM_BF, module Omitted
  ) where

import Control.Applicative (liftA2)
import Data.Foldable (Foldable (..))
import HsToCoq.Primitives (recurse, unspecified)

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Ord, Show)

type Forest a = [Tree a]

-- Taking apart

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f = go
  where
    go (Node x children) = f x (map go children)

-- | The labels in preorder.
flatten :: Tree a -> [a]
flatten (Node x children) = x : concatMap flatten children

levels :: Tree a -> [[a]]
levels (Node x children) = [x] : foldr besides [] (map levels children)

-- | Joins two lists of levels, level by level.
besides :: [[a]] -> [[a]] -> [[a]]
besides [] right = right
besides left [] = left
besides (xs : left) (ys : right) = (xs ++ ys) : besides left right

drawTree :: Tree String -> String
drawTree tree = unlines (foldTree (\label children -> lines label ++ branches children) tree)
  where
    branches [] = []
    branches [final] = branch "`- " "   " final
    branches (child : others) = branch "+- " "|  " child ++ branches others
    branch _ _ [] = ["|"]
    branch mark margin (first : others) = "|" : (mark ++ first) : map (margin ++) others

drawForest :: [Tree String] -> String
drawForest trees = unlines (map drawTree trees)

-- Growing, on fuel

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree grow = recurse (\seed -> unspecified (stump (grow seed))) $ \continue seed ->
  case grow seed of (x, seeds) -> Node x (map continue seeds)

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest grow = map (unfoldTree grow)

unfoldTreeM, unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM grow = recurse (\seed -> unspecified (fmap stump (grow seed))) $ \continue seed -> do
  (x, seeds) <- grow seed
  fmap (Node x) (mapM continue seeds)
unfoldTreeM_BF grow seed = do
  (x, seeds) <- grow seed
  fmap (Node x) (unfoldForestM_BF grow seeds)

unfoldForestM, unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM grow = mapM (unfoldTreeM grow)
unfoldForestM_BF grow = recurse (\_ -> unspecified (return [])) $ \continue seeds -> case seeds of
  [] -> return []
  _ : _ -> do
    level <- mapM grow seeds
    fmap (adopt level) (continue (concatMap snd level))
  where
    adopt [] _ = []
    adopt ((x, seeds) : others) below =
      Node x (take (length seeds) below) : adopt others (drop (length seeds) below)

stump :: (a, [b]) -> Tree a
stump (x, _) = Node x []

-- Instances

instance Functor Tree where
  fmap f = go
    where
      go (Node x children) = Node (f x) (map go children)

instance Applicative Tree where
  pure x = Node x []
  fs <*> xs = graft (\f -> fmap f xs) fs

instance Monad Tree where
  tree >>= k = graft k tree

-- | Replaces each node by a tree, whose own children come first.
graft :: (a -> Tree b) -> Tree a -> Tree b
graft k = go
  where
    go (Node x children) = case k x of Node y own -> Node y (own ++ map go children)

instance Foldable Tree where
  foldMap f = go
    where
      go (Node x children) = f x <> foldr (\child rest -> go child <> rest) mempty children
  foldr f z tree = go tree z
    where
      go (Node x children) later = f x (foldr go later children)
  foldl f = go
    where
      go z (Node x children) = foldl go (f z x) children
  foldl' = foldl
  toList = flatten
  null _ = False
  sum = foldl (+) 0
  product = foldl (*) 1

instance Traversable Tree where
  traverse f = go
    where
      go (Node x children) = liftA2 Node (f x) (traverse go children)
