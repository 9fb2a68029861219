{-# LANGUAGE NoImplicitPrelude #-}
-- | Containers of two kinds of element that can be folded.
module Data.Bifoldable where

import Data.Either
import Data.Functor.Const
import Data.Monoid
import qualified Data.OldList as List
import GHC.Base
import GHC.Num

class Bifoldable p where
  bifold :: Monoid m => p m m -> m
  bifold = bifoldMap id id
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldMap f g = bifoldr (mappend . f) (mappend . g) mempty
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldr f g z xs = appEndo (bifoldMap (Endo . f) (Endo . g) xs) z
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
  bifoldl f g z xs =
    appEndo (getDual (bifoldMap (Dual . Endo . flip f) (Dual . Endo . flip g) xs)) z

instance Bifoldable Either where
  bifoldMap = either

instance Bifoldable Const where
  bifoldMap f _ (Const x) = f x

instance Bifoldable (,) where
  bifoldMap f g (x, y) = mappend (f x) (g y)

instance Bifoldable ((,,) x1) where
  bifoldMap f g (_, x, y) = mappend (f x) (g y)

instance Bifoldable ((,,,) x1 x2) where
  bifoldMap f g (_, _, x, y) = mappend (f x) (g y)

instance Bifoldable ((,,,,) x1 x2 x3) where
  bifoldMap f g (_, _, _, x, y) = mappend (f x) (g y)

instance Bifoldable ((,,,,,) x1 x2 x3 x4) where
  bifoldMap f g (_, _, _, _, x, y) = mappend (f x) (g y)

instance Bifoldable ((,,,,,,) x1 x2 x3 x4 x5) where
  bifoldMap f g (_, _, _, _, _, x, y) = mappend (f x) (g y)

bifoldr' :: Bifoldable t => (a -> c -> c) -> (b -> c -> c) -> c -> t a b -> c
bifoldr' = bifoldr

bifoldl' :: Bifoldable t => (a -> b -> a) -> (a -> c -> a) -> a -> t b c -> a
bifoldl' = bifoldl

bifoldr1, bifoldl1 :: Bifoldable t => (a -> a -> a) -> t a a -> a
bifoldr1 f xs = List.foldr1 f (biList xs)
bifoldl1 f xs = List.foldl1 f (biList xs)

bifoldrM :: (Bifoldable t, Monad m) => (a -> c -> m c) -> (b -> c -> m c) -> c -> t a b -> m c
bifoldrM f g start xs =
  bifoldl (\continue x z -> f x z >>= continue) (\continue y z -> g y z >>= continue)
    return xs start

bifoldlM :: (Bifoldable t, Monad m) => (a -> b -> m a) -> (a -> c -> m a) -> a -> t b c -> m a
bifoldlM f g start xs =
  bifoldr (\x continue z -> f z x >>= continue) (\y continue z -> g z y >>= continue)
    return xs start

bitraverse_, bimapM_ :: (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bitraverse_ f g = bifoldr (\x rest -> f x *> rest) (\y rest -> g y *> rest) (pure ())
bimapM_ = bitraverse_

bifor_, biforM_ :: (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
bifor_ xs f g = bitraverse_ f g xs
biforM_ = bifor_

bisequence_, bisequenceA_ :: (Bifoldable t, Applicative f) => t (f a) (f b) -> f ()
bisequence_ = bitraverse_ id id
bisequenceA_ = bisequence_

biasum, bimsum :: (Bifoldable t, Alternative f) => t (f a) (f a) -> f a
biasum = bifoldr (<|>) (<|>) empty
bimsum = biasum

biList :: Bifoldable t => t a a -> [a]
biList = bifoldr (:) (:) []

binull :: Bifoldable t => t a b -> Bool
binull = biall (const False) (const False)

bilength :: Bifoldable t => t a b -> Int
bilength = bifoldl (\count _ -> count + 1) (\count _ -> count + 1) 0

bielem, binotElem :: (Bifoldable t, Eq a) => a -> t a a -> Bool
bielem x = biany (\y -> y == x) (\y -> y == x)
binotElem x xs = not (bielem x xs)

bimaximum, biminimum :: (Bifoldable t, Ord a) => t a a -> a
bimaximum = bifoldl1 (\x y -> if x >= y then x else y)
biminimum = bifoldl1 (\x y -> if x <= y then x else y)

bimaximumBy, biminimumBy :: Bifoldable t => (a -> a -> Ordering) -> t a a -> a
bimaximumBy cmp xs = List.maximumBy cmp (biList xs)
biminimumBy cmp xs = List.minimumBy cmp (biList xs)

bisum, biproduct :: (Bifoldable t, Num a) => t a a -> a
bisum xs = getSum (bifoldMap Sum Sum xs)
biproduct xs = getProduct (bifoldMap Product Product xs)

biconcat :: Bifoldable t => t [a] [a] -> [a]
biconcat = bifold

biconcatMap :: Bifoldable t => (a -> [c]) -> (b -> [c]) -> t a b -> [c]
biconcatMap = bifoldMap

biand, bior :: Bifoldable t => t Bool Bool -> Bool
biand = biall id id
bior = biany id id

biany, biall :: Bifoldable t => (a -> Bool) -> (b -> Bool) -> t a b -> Bool
biany p q xs = getAny (bifoldMap (Any . p) (Any . q) xs)
biall p q xs = getAll (bifoldMap (All . p) (All . q) xs)

bifind :: Bifoldable t => (a -> Bool) -> t a a -> Maybe a
bifind p xs = List.find p (biList xs)
