{-# LANGUAGE FlexibleInstances #-}
-- The base library's instances at wide tuples, with contexts that Coq would choose wrongly.
module TwinTuples (result) where

import Data.Monoid

newtype Tag a = Tag a

instance Eq (Tag Int) where
  _ == _ = True

instance Eq (Tag Integer) where
  _ == _ = False

result :: [Integer]
result = map (toInteger . fromEnum) tests ++ [getSum a + getProduct b + getSum c]
  where
    int = Tag (1 :: Int)
    integer = Tag (1 :: Integer)
    tests = [(int, 'a', int) == (int, 'a', int), (integer, 'a', (), int) == (integer, 'a', (), int),
             ('a', True, 'c') < ('a', True, 'd'), (('a', True), 'c') == (('a', True), 'c')]
    (a, b, c) = (Sum 1, Product 2, Sum 3) <> mempty <> (Sum 4, Product 5, Sum 6)
