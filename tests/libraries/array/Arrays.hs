{-# LANGUAGE FlexibleContexts #-}
module Arrays (checks) where

import Check
import Data.Array.Base (numElements, unsafeAt)
import Data.Array.Unboxed
import Data.Int
import Data.Word

boxed :: [Array Int Int]
boxed = [listArray (low, low + length xs - 1) xs | low <- [-1, 1], xs <- lists]

unboxed :: [UArray Int Int]
unboxed = [listArray (bounds t) (elems t) | t <- boxed]

contents :: IArray a Int => a Int Int -> ((Int, Int), [Int], [Int], [(Int, Int)], [Int], [Int])
contents t = (bounds t, indices t, elems t, assocs t, map (t !) (indices t), map (unsafeAt t) [0 .. numElements t - 1])

updated :: IArray a Int => [Int] -> [a Int Int]
updated xs = [t, t // pairs, accum mix t pairs, ixmap (0, 2) negate t, amap (mix 1) t, array (0, 1) [(1, 5), (0, 6), (1, 7)]]
  where
    pairs = zip xs ints
    t = accumArray mix 1 (-4, 5) pairs

padded :: IArray UArray e => e -> [UArray Bool e]
padded x = [listArray (False, True) [x], array (False, True) [(True, x)], listArray (True, True) [x, x]]

checks :: [Check]
checks =
  [ check "contents" (map contents boxed, map contents unboxed)
  , check "text" $ each (take 3 unboxed) $ \t -> [showsPrec precedence t "" | precedence <- [9, 10, 11]]
  , check "order" $ both unboxed unboxed $ \s t -> (s == t, compare s t)
  , check "updates" $ each filled $ \xs -> (updated xs :: [Array Int Int], updated xs :: [UArray Int Int])
  , check "grid" $
      let grid = listArray ((0, 'a'), (1, 'c')) (map even ints) :: UArray (Int, Char) Bool
      in (grid, grid ! (1, 'b'), amap fromEnum grid)
  , check "missing elements" (padded True, padded 'é', padded (-3 :: Int), padded (3 :: Word))
  , check "endless elements" $ each counts $ \n ->
      (listArray (1, n) (repeat 0) :: UArray Int Word8, listArray ((0, 'a'), (n, 'b')) [n ..] :: Array (Int, Char) Int)
  , check "reading" $ each ["array (1,2) [(2,5),(1,-3)]", " (array (1,0) []) x", "array (0,0)", "[1]"] $ \text -> each [0, 10, 11] $ \d ->
      (readsPrec d text :: [(UArray Int Int, String)], readsPrec d text :: [(Array Int Int, String)])
  , check "signed" (padded (-1 :: Int8), padded (-1 :: Int16), padded (-1 :: Int32), padded (-1 :: Int64))
  , check "unsigned" (padded (255 :: Word8), padded (1 :: Word16), padded (1 :: Word32), padded (1 :: Word64))
  ]
