{-# LANGUAGE ExistentialQuantification, GADTs, RankNTypes #-}
-- Each of these fails at a type that has no Default instance, and has a value all the same.
module Values where

import Absent (Text)
import Control.Applicative
import Control.Concurrent.MVar (MVar)
import Control.Monad.ST (ST)
import Data.Void

data Point = Point Double Double

origin :: Bool -> Point
origin _ = error "no origin"

tagged :: [(a, Point)] -> (a, Point)
tagged (x : _) = x

action :: Int -> IO Point
action _ = undefined

cell :: [MVar a] -> (MVar a, ST s Int)
cell [] = error "no cell"

newtype Label a = Label (Text, a)

data Entry a = Blank | Entry {label :: Label a, count :: Int}

data Shown = forall a. Show a => Shown a

shown :: [Shown] -> Shown
shown = head

data Typed a where
  Number :: Int -> Typed Int
  Truth :: Bool -> Typed Bool

truth :: [Typed Bool] -> Typed Bool
truth = head

data Stream a = Cons a (Stream a)

class Source f where
  first :: Bounded a => f a -> a
  convert :: (Int -> a) -> f a -> a
  pair :: (a, b) -> f b -> b
  run :: Alternative g => f (g a) -> g a
  peek :: Stream a -> f a -> a
  never :: Void -> f a -> a

instance Source [] where
  first = head
  convert _ (x : _) = x
  pair p [] = error "empty"
  pair _ (x : _) = x
  run = head
  peek s xs = last xs
  never v xs = head xs

poly :: (forall a. (Bool -> a) -> [a] -> a) -> Int
poly f = f fromEnum []

ranked :: Int
ranked = poly (\make xs -> head xs)
