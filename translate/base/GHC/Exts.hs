{-# LANGUAGE MagicHash, NoImplicitPrelude, PolyKinds, TypeFamilies #-}
-- | The GHC extensions that libraries use for speed, with their plain meaning.
module GHC.Exts
  ( Int, Word, Char, Float, Double, Constraint, Coercible, coerce, seq, RealWorld
  , build, augment, lazy, inline, noinline, oneShot
  , IsString (..), IsList (..), Down (..), sortWith, groupWith, the
  , Int#, isTrue#, (==#), reallyUnsafePtrEquality#, Proxy#, proxy#
  , module Omitted
  ) where

import Data.OldList
import Data.Ord
import Data.String
import GHC.Base
import GHC.Num

infix 4 ==#

class IsList (l :: Type) where
  type Item l
  fromList :: [Item l] -> l
  fromListN :: Int -> [Item l] -> l
  toList :: l -> [Item l]

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key = sortBy (comparing key)

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key xs = groupBy (\x y -> key x == key y) (sortWith key xs)

the :: Eq a => [a] -> a
the (x : xs) | all (\y -> x == y) xs = x
the _ = errorWithoutStackTrace "GHC.Exts.the: no single value"

type Int# = Int

isTrue# :: Int# -> Bool
isTrue# n = n == 1

(==#) :: Int# -> Int# -> Int#
x ==# y = if x == y then 1 else 0

-- | GHC may always answer "no", so correct code is correct with this answer.
reallyUnsafePtrEquality# :: a -> a -> Int#
reallyUnsafePtrEquality# _ _ = 0

data Proxy# (a :: k) = Proxy#

proxy# :: Proxy# a
proxy# = Proxy#
