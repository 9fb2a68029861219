-- Every result of a generated program is a list of integers, made by these.
module Flatten where

import Data.Functor.Identity (Identity (..))

flatInteger :: Integer -> [Integer]
flatInteger n = [n]

flatBool :: Bool -> [Integer]
flatBool b = [if b then 1 else 0]

flatChar :: Char -> [Integer]
flatChar c = [toInteger (fromEnum c)]

flatList :: (a -> [Integer]) -> [a] -> [Integer]
flatList _ [] = [0]
flatList f (x : xs) = 1 : f x ++ flatList f xs

flatMaybe :: (a -> [Integer]) -> Maybe a -> [Integer]
flatMaybe f = maybe [0] (\x -> 1 : f x)

flatTuple2 :: (a -> [Integer]) -> (b -> [Integer]) -> (a, b) -> [Integer]
flatTuple2 f g (a, b) = f a ++ g b

flatTuple3 :: (a -> [Integer]) -> (b -> [Integer]) -> (c -> [Integer]) -> (a, b, c) -> [Integer]
flatTuple3 f g h (a, b, c) = f a ++ g b ++ h c

flatInt :: Int -> [Integer]
flatInt n = [toInteger n]

flatOrdering :: Ordering -> [Integer]
flatOrdering o = [case o of { LT -> -1; EQ -> 0; GT -> 1 }]

flatIdentity :: (a -> [Integer]) -> Identity a -> [Integer]
flatIdentity f (Identity x) = f x
