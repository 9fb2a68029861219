{-# LANGUAGE RankNTypes #-}
-- | Unless Coq is told the inner functor, its search for the other instances starts too early and takes exponential time.
module NestedFoldsAtRankTwo (result) where

twice :: (forall a. Bounded a => [String] -> a -> Integer) -> Integer
twice use = use ["ab", "c"] True + use ["d"] 'x'

result :: [Integer]
result =
  [ twice $ \rows _ ->
      foldr (\row rest -> 2 * rest + foldr (\c more -> 2 * more + toInteger (fromEnum c)) 468 row) 584 rows
  , twice $ \rows _ -> foldl (\total row -> total + toInteger (length row) * toInteger (sum (fmap fromEnum row))) 1 rows
  ]
