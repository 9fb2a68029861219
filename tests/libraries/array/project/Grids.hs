{-# LANGUAGE FlexibleContexts #-}
module Grids where

import Control.Monad (forM_, when)
import Control.Monad.ST (ST)
import Data.Array.IO (IOUArray)
import Data.Array.ST
import Data.Array.Unboxed

type Grid = UArray (Int, Int) Bool

data Cell = Wall | Door Char

parse :: [String] -> Grid
parse rows = listArray ((0, 0), (2, 2)) (map (== '#') (concat rows))

alive :: Grid -> Int
alive = length . filter id . elems

inverted :: Grid -> Grid
inverted = amap not

set :: Int -> Int -> UArray Int Int -> UArray Int Int
set i x table = table // [(i, x)]

doors :: Array Int Cell -> String
doors cells = [c | Door c <- elems cells]

values :: (IArray a e, Ix i) => a i e -> [e]
values table = [x | (_, x) <- assocs table]

newer :: [Maybe Int]
newer = map ((genArray (1, 3) (* 2) :: UArray Int Int) !?) [0, 1, 3, 4]

-- What is left out costs only what uses it

sieve :: Int -> UArray Int Bool
sieve n = runSTUArray $ do
  table <- newArray (2, n) True
  forM_ [2 .. n] $ \p -> do
    prime <- readArray table p
    when prime (forM_ [p * p, p * p + p .. n] (strike table))
  return table

strike :: STUArray s Int Bool -> Int -> ST s ()
strike table i = writeArray table i False

clear :: MArray a Int m => a Int Int -> m ()
clear table = writeArray table 0 0

data Machine = Machine {memory :: IOUArray Int Int, counter :: Int}

step :: Machine -> Machine
step machine = machine {counter = counter machine + 1}
