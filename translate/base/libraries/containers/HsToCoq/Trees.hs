-- | The instances for Tree that few programs use. They come with every import of Data.Tree.
module HsToCoq.Trees () where

import Control.DeepSeq (NFData)
import Control.Monad.Zip (MonadZip (..))
import Data.Functor.Classes
import Data.Tree
import HsToCoq.Trees.Read ()

instance MonadZip Tree where
  mzipWith f = go
    where
      go (Node x xs) (Node y ys) = Node (f x y) (zipWith go xs ys)

instance Eq1 Tree where
  liftEq same = go
    where
      go (Node x xs) (Node y ys) = same x y && liftEq go xs ys

instance Ord1 Tree where
  liftCompare order = go
    where
      go (Node x xs) (Node y ys) = order x y <> liftCompare go xs ys

instance Show1 Tree where
  liftShowsPrec one _ precedence tree = showParen (precedence > 10) (foldTree node tree)
    where
      node x children =
        showString "Node {rootLabel = " . one 0 x . showString ", subForest = " . listed children . showChar '}'
      listed [] = showString "[]"
      listed (first : others) = showChar '[' . first . foldr (\each rest -> showChar ',' . each . rest) (showChar ']') others

instance NFData a => NFData (Tree a)
