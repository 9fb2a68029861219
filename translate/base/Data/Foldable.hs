{-# LANGUAGE NoImplicitPrelude #-}
-- | Containers that can be folded.
module Data.Foldable
  ( Foldable (..), foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_
  , forM_, sequence_, msum, concat, concatMap, and, or, any, all, maximumBy
  , minimumBy, notElem, find
  ) where

import Data.Either
import Data.Monoid
import Data.Proxy
import GHC.Base hiding (foldr)
import GHC.Err
import qualified GHC.List as List
import GHC.Num
import HsToCoq.Primitives ((#.))

infix 4 `elem`, `notElem`

class Foldable t where
  fold :: Monoid m => t m -> m
  fold = foldMap id

  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  {-# FACT foldMap :: differs-with mconcat #-}
  foldMap f = foldr (mappend . f) mempty
  foldMap' f = foldl' (\done x -> done <> f x) mempty

  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldr f z xs = appEndo (foldMap (Endo #. f) xs) z
  foldr' f z xs = foldl (\continue x later -> continue (f x later)) id xs z

  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  {-# FACT foldl' :: recent #-}
  foldl f z xs = appEndo (getDual (foldMap (Dual . (Endo . flip f)) xs)) z
  foldl' f z xs = foldr (\x continue done -> continue (f done x)) id xs z

  toList :: t a -> [a]
  toList xs = foldr (:) [] xs

  null :: t a -> Bool
  {-# FACT null :: needs-head; computes null #-}
  null = foldr (\_ _ -> False) True

  length :: t a -> Int
  {-# FACT length :: computes length #-}
  length = foldl' (\count _ -> count + 1) 0

  sum, product :: Num a => t a -> a
  {-# FACT sum :: exact HsToCoq.Exact.Folds.sum #-}
  {-# FACT product :: exact HsToCoq.Exact.Folds.product #-}
  {-# FACT sum, product :: rests-on Num; differs-with foldMap'; differs-with foldl'; differs-with "foldr foldMap" #-}
  sum = getSum #. foldMap Sum
  product = getProduct #. foldMap Product

  elem :: Eq a => a -> t a -> Bool
  elem x = any (\y -> x == y)

  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  {-# FACT foldr1 :: exact HsToCoq.Exact.Folds.foldr1 #-}
  {-# FACT foldr1 :: differs-with toList #-}
  {-# FACT foldl1 :: exact HsToCoq.Exact.Folds.foldl1 #-}
  {-# FACT foldl1 :: differs-with toList; differs-with foldl; differs-with "foldr foldMap" #-}
  foldr1 f xs = List.foldr1 f (toList xs)
  foldl1 f xs = List.foldl1 f (toList xs)

  maximum, minimum :: Ord a => t a -> a
  {-# FACT maximum :: exact HsToCoq.Exact.Folds.maximum #-}
  {-# FACT minimum :: exact HsToCoq.Exact.Folds.minimum #-}
  {-# FACT maximum, minimum :: rests-on Ord; often-differs #-}
  {-# FACT maximum, minimum :: differs-with toList; differs-with foldMap'; differs-with foldl' #-}
  maximum xs = List.maximum (toList xs)
  minimum xs = List.minimum (toList xs)

instance Foldable [] where
  foldMap f = mconcat . map f
  foldr = List.foldr
  foldr' = List.foldr'
  foldl = List.foldl
  foldl' = List.foldl'
  toList = id
  null = List.null
  length = List.length
  sum = List.sum
  product = List.product
  {-# FACT foldMap :: exact HsToCoq.Exact.Folds.foldMapList; differs-with mconcat #-}
  {-# FACT maximum, minimum :: shared #-}

instance Foldable Maybe where
  foldMap _ Nothing = mempty
  foldMap f (Just x) = f x
  foldr _ z Nothing = z
  foldr f z (Just x) = f x z
  foldl _ z Nothing = z
  foldl f z (Just x) = f z x

instance Foldable NonEmpty where
  foldr f z (x :| xs) = f x (List.foldr f z xs)
  foldl f z (x :| xs) = List.foldl f (f z x) xs
  toList (x :| xs) = x : xs

instance Foldable (Either a) where
  foldMap _ (Left _) = mempty
  foldMap f (Right y) = f y
  foldr _ z (Left _) = z
  foldr f z (Right y) = f y z

instance Foldable ((,) a) where
  foldMap f (_, y) = f y
  foldr f z (_, y) = f y z

instance Foldable Proxy where
  foldr _ z _ = z

instance Foldable Dual where
  foldr f z (Dual x) = f x z
  foldMap f (Dual x) = f x
  sum (Dual x) = x
  product (Dual x) = x

instance Foldable Sum where
  foldr f z (Sum x) = f x z
  foldMap f (Sum x) = f x
  sum (Sum x) = x
  product (Sum x) = x

instance Foldable Product where
  foldr f z (Product x) = f x z
  foldMap f (Product x) = f x
  sum (Product x) = x
  product (Product x) = x

instance Foldable f => Foldable (Alt f) where
  foldMap f (Alt xs) = foldMap f xs

instance Foldable f => Foldable (Ap f) where
  foldMap f (Ap xs) = foldMap f xs

-- Folds with effects

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f start xs = foldl (\continue x z -> f x z >>= continue) return xs start

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f start xs = foldr (\x continue z -> f z x >>= continue) return xs start

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f = foldr (\x rest -> f x *> rest) (pure ())

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ xs f = traverse_ f xs

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f = foldr (\x rest -> f x >> rest) (return ())

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ xs f = mapM_ f xs

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ = traverse_ id

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ = mapM_ id

asum :: (Foldable t, Alternative f) => t (f a) -> f a
{-# FACT asum :: recent #-}
asum = foldr (<|>) empty

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum = asum

-- Special folds

concat :: Foldable t => t [a] -> [a]
{-# FACT concat :: concatenates #-}
concat = foldr (\xs rest -> xs ++ rest) []

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
{-# FACT concatMap :: binds #-}
concatMap f = foldr (\x rest -> f x ++ rest) []

and, or :: Foldable t => t Bool -> Bool
and = getAll #. foldMap All
or = getAny #. foldMap Any

any, all :: Foldable t => (a -> Bool) -> t a -> Bool
any p = getAny #. foldMap (Any #. p)
all p = getAll #. foldMap (All #. p)

maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
{-# FACT maximumBy :: exact HsToCoq.Exact.Folds.maximumBy #-}
{-# FACT minimumBy :: exact HsToCoq.Exact.Folds.minimumBy #-}
{-# FACT maximumBy, minimumBy :: differs-with toList; differs-with foldl1; differs-with foldl #-}
{-# FACT maximumBy, minimumBy :: differs-with foldl'; differs-with "foldr foldMap" #-}
maximumBy cmp = foldl1 (\x y -> case cmp x y of { GT -> x; _ -> y })
minimumBy cmp = foldl1 (\x y -> case cmp x y of { GT -> y; _ -> x })

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x xs = not (elem x xs)

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
{-# FACT find :: exact HsToCoq.Exact.Folds.find; differs-with "foldr foldMap" #-}
find p = foldr (\x later -> if p x then Just x else later) Nothing
