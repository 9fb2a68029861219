{-# LANGUAGE DeriveTraversable, FlexibleContexts, GeneralizedNewtypeDeriving #-}
module Tables where

import Control.Monad (forM_)
import Control.Monad.ST (ST, runST)
import Data.Foldable (toList)
import Data.Vector (Vector, (!), (!?), (//))
import qualified Data.Vector as V
import qualified Data.Vector.Generic as G
import qualified Data.Vector.Storable as S
import qualified Data.Vector.Unboxed as U
import qualified Data.Vector.Unboxed.Mutable as M
import Data.Word (Word8)

-- A type that is nested through Vector

data Json = Number Int | Array (Vector Json) | Object (Vector (String, Json))
  deriving (Eq, Ord, Show)

size, depth :: Json -> Int
size (Number _) = 1
size (Array items) = V.sum (V.map size items)
size (Object fields) = V.foldl' (\n (_, value) -> n + size value) 0 fields
depth (Array items) = 1 + foldr max 0 (map depth (toList items))
depth _ = 0

numbers :: Json -> Maybe [Int]
numbers (Number n) = Just [n]
numbers (Array items) = concat <$> V.mapM numbers items
numbers (Object _) = Nothing

paths :: Json -> [[Int]]
paths (Array items) = concat (V.imap (\i item -> map (i :) (paths item)) items)
paths _ = [[]]

newtype Row a = Row (Vector a)
  deriving (Eq, Show, Semigroup, Monoid, Functor, Applicative, Monad, Foldable, Traversable)

-- Everyday functions

squares :: Int -> U.Vector Int
squares n = U.generate n (\i -> i * i)

dot :: (U.Unbox a, Num a) => U.Vector a -> U.Vector a -> a
dot v w = U.sum (U.zipWith (*) v w)

checksum :: U.Vector Word8 -> Word8
checksum v = dot v v

mean :: Vector Int -> Int
mean v = if V.null v then 0 else V.sum v `div` V.length v

cell :: Vector (Vector a) -> Int -> Int -> Maybe a
cell grid row column = grid !? row >>= (!? column)

swapped :: Int -> Int -> Vector a -> Vector a
swapped i j v = v // [(i, v ! j), (j, v ! i)]

running :: Vector Int -> Vector Int
running = V.scanl1 (+)

doubled :: (G.Vector v a, Num a) => v a -> v a
doubled = G.map (* 2)

stored :: (S.Storable a, Num a) => S.Vector a -> a
stored = S.sum . doubled

newer :: ([[Int]], (Vector Int, Vector Int), (Vector Int, Vector Int), [Int], Maybe Int)
newer = (map V.toList (V.group v), V.spanR (> 1) v, V.breakR (< 0) v, [V.maximumOn abs v, V.minimumOn abs v], V.findIndexR (== 1) v)
  where
    v = V.fromList [1, 1, -3, 2, 3]

-- What is left out costs only what uses it

counts :: [Int] -> U.Vector Int
counts xs = U.create $ do
  table <- M.replicate 10 0
  forM_ xs (M.modify table (+ 1))
  return table

bump :: M.MVector s Int -> ST s ()
bump table = M.read table 0 >>= M.write table 0 . (+ 1)

bumped :: U.Vector Int -> U.Vector Int
bumped v = runST $ do
  table <- U.thaw v
  bump table
  U.freeze table

data Machine = Machine {memory :: M.IOVector Int, counter :: Int}

step :: Machine -> Machine
step machine = machine {counter = counter machine + 1}
