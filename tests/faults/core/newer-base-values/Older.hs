-- | A program for GHC 9.0, with its own meanings for names that base has gained since.
module Older (module Older, module Data.Bits) where

import Control.Applicative
import Data.Bits
import Data.Functor
import Data.Traversable
import Data.Tuple

data Gate = And Gate Gate | Xor Gate Gate | Solo Bool

data Iff = Iff {getIff :: Int}

(.^.) :: Int -> Int -> Int
(.^.) = (+)

asum, mapAccumM :: Int
asum = 1
mapAccumM = 2

run :: Gate -> Bool
run (And x y) = run x .&. run y
run (Xor x y) = xor (run x) (run y)
run (Solo x) = x

own :: Bool
own = run (Xor (Solo True) (And (Solo True) (Solo False))) && getIff (Iff 1) {getIff = asum .^. mapAccumM} == 3
  && map (+ 1) (fst (unzip [(1 :: Int, ())])) == [2]
