{-# LANGUAGE RankNTypes, ScopedTypeVariables #-}
module TypedLocalPoly (result) where

import Data.Functor.Const
import Data.Functor.Identity
import Data.List (genericLength, nub, sort)

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s

_1 :: Lens (a, b) a
_1 f (a, b) = (\x -> (x, b)) <$> f a

_2 :: Lens (a, b) b
_2 f (a, b) = (,) a <$> f b

view :: Lens s a -> s -> a
view l = getConst . l Const

over :: Lens s a -> (a -> a) -> s -> s
over l f = runIdentity . l (Identity . f)

newtype Fold a = Fold (forall r. (a -> r -> r) -> r -> r)

fromList :: [a] -> Fold a
fromList xs = Fold (\c n -> foldr c n xs)

stats :: Fold Integer -> (Integer, [Integer])
stats (Fold f) = (f (+) 0, f (:) [])

pairUp :: (forall a. [a] -> [a]) -> ([Integer], String) -> Integer
pairUp f (ns, s) = sum (f ns) * genericLength (f s)

distinct xs = count (nub xs) + count (show (sort xs))
  where count ys = fromIntegral (length ys)

second' xs = pick xs where pick ys = head (tail ys)

result :: [Integer]
result = [view (_2 . _1) p, view _1 (over _1 (+ 1) p), fst (stats (fromList [1, 2, 3])), pairUp (take 2) ([4, 5, 6], "abc"), pairUp reverse ([], "")]
      ++ [distinct "hello", distinct [True, True], second' [5, 6], fst (second' [(1, 'a'), (2, 'b')]), toInteger (length (show (2 ^ 10))), let e = [] in genericLength e]
      ++ [n | let twice f = f . f, n <- [twice (+ 1) 0, genericLength (twice ('a' :) "")]]
  where p = (1, (2, 'c'))
