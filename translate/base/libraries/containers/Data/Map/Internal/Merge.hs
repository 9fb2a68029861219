-- | Tactics for merging maps. Each is a function of one key and its values.
module Data.Map.Internal.Merge
  ( WhenMissing, SimpleWhenMissing, runWhenMissing, dropMissing, preserveMissing, preserveMissing'
  , mapMissing, mapMaybeMissing, filterMissing, traverseMissing, traverseMaybeMissing, filterAMissing
  , mapWhenMissing, lmapWhenMissing
  , WhenMatched, SimpleWhenMatched, runWhenMatched, zipWithMatched, zipWithMaybeMatched, zipWithAMatched
  , zipWithMaybeAMatched, mapWhenMatched, contramapFirstWhenMatched, contramapSecondWhenMatched
  , merge, mergeA
  ) where

import Control.Category (Category)
import qualified Control.Category as Category
import Data.Functor.Identity
import Data.Map.Lazy (Map)
import qualified Data.Map.Lazy as Map

newtype WhenMissing f k x y = WhenMissing (k -> x -> f (Maybe y))
newtype WhenMatched f k x y z = WhenMatched (k -> x -> y -> f (Maybe z))

type SimpleWhenMissing = WhenMissing Identity
type SimpleWhenMatched = WhenMatched Identity

merge :: Ord k => SimpleWhenMissing k a c -> SimpleWhenMissing k b c -> SimpleWhenMatched k a b c
      -> Map k a -> Map k b -> Map k c
merge first second both m n = runIdentity (mergeA first second both m n)

mergeA :: (Applicative f, Ord k) => WhenMissing f k a c -> WhenMissing f k b c -> WhenMatched f k a b c
       -> Map k a -> Map k b -> f (Map k c)
mergeA first second both m n = Map.traverseMaybeWithKey (\_ action -> action) (Map.union inFirst onlyInSecond)
  where
    inFirst = Map.mapWithKey (\k x -> case Map.lookup k n of
      Just y -> runWhenMatched both k x y
      Nothing -> runWhenMissing first k x) m
    onlyInSecond = Map.mapWithKey (runWhenMissing second) (Map.difference n m)

-- A key of one map

runWhenMissing :: WhenMissing f k x y -> k -> x -> f (Maybe y)
runWhenMissing (WhenMissing f) = f

dropMissing :: Applicative f => WhenMissing f k x y
dropMissing = mapMaybeMissing (\_ _ -> Nothing)

preserveMissing, preserveMissing' :: Applicative f => WhenMissing f k x x
preserveMissing = mapMissing (\_ x -> x)
preserveMissing' = preserveMissing

mapMissing :: Applicative f => (k -> x -> y) -> WhenMissing f k x y
mapMissing f = mapMaybeMissing (\k x -> Just (f k x))

mapMaybeMissing :: Applicative f => (k -> x -> Maybe y) -> WhenMissing f k x y
mapMaybeMissing f = WhenMissing (\k x -> pure (f k x))

filterMissing :: Applicative f => (k -> x -> Bool) -> WhenMissing f k x x
filterMissing p = mapMaybeMissing (\k x -> if p k x then Just x else Nothing)

traverseMissing :: Applicative f => (k -> x -> f y) -> WhenMissing f k x y
traverseMissing f = WhenMissing (\k x -> fmap Just (f k x))

traverseMaybeMissing :: (k -> x -> f (Maybe y)) -> WhenMissing f k x y
traverseMaybeMissing = WhenMissing

filterAMissing :: Applicative f => (k -> x -> f Bool) -> WhenMissing f k x x
{-# FACT filterAMissing :: partial "the order of its effects may depend on the shape of a tree" #-}
filterAMissing p = WhenMissing (\k x -> fmap (\keep -> if keep then Just x else Nothing) (p k x))

mapWhenMissing :: Functor f => (a -> b) -> WhenMissing f k x a -> WhenMissing f k x b
mapWhenMissing f tactic = WhenMissing (\k x -> fmap (fmap f) (runWhenMissing tactic k x))

lmapWhenMissing :: (b -> a) -> WhenMissing f k a x -> WhenMissing f k b x
lmapWhenMissing f tactic = WhenMissing (\k x -> runWhenMissing tactic k (f x))

-- A key of both

runWhenMatched :: WhenMatched f k x y z -> k -> x -> y -> f (Maybe z)
runWhenMatched (WhenMatched f) = f

zipWithMatched :: Applicative f => (k -> x -> y -> z) -> WhenMatched f k x y z
zipWithMatched f = zipWithMaybeMatched (\k x y -> Just (f k x y))

zipWithMaybeMatched :: Applicative f => (k -> x -> y -> Maybe z) -> WhenMatched f k x y z
zipWithMaybeMatched f = WhenMatched (\k x y -> pure (f k x y))

zipWithAMatched :: Applicative f => (k -> x -> y -> f z) -> WhenMatched f k x y z
zipWithAMatched f = WhenMatched (\k x y -> fmap Just (f k x y))

zipWithMaybeAMatched :: (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
zipWithMaybeAMatched = WhenMatched

mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f k x y a -> WhenMatched f k x y b
mapWhenMatched f tactic = WhenMatched (\k x y -> fmap (fmap f) (runWhenMatched tactic k x y))

contramapFirstWhenMatched :: (b -> a) -> WhenMatched f k a y z -> WhenMatched f k b y z
contramapFirstWhenMatched f tactic = WhenMatched (\k x y -> runWhenMatched tactic k (f x) y)

contramapSecondWhenMatched :: (b -> a) -> WhenMatched f k x a z -> WhenMatched f k x b z
contramapSecondWhenMatched f tactic = WhenMatched (\k x y -> runWhenMatched tactic k x (f y))

-- Tactics in sequence stop at the first that drops the key.

andThen :: Monad f => f (Maybe a) -> (a -> f (Maybe b)) -> f (Maybe b)
andThen action next = action >>= maybe (pure Nothing) next

instance Functor f => Functor (WhenMissing f k x) where
  fmap = mapWhenMissing

instance Monad f => Applicative (WhenMissing f k x) where
  pure y = mapMissing (\_ _ -> y)
  s <*> t = WhenMissing (\k x -> runWhenMissing s k x `andThen` \f -> runWhenMissing (mapWhenMissing f t) k x)

instance Monad f => Monad (WhenMissing f k x) where
  s >>= next = WhenMissing (\k x -> runWhenMissing s k x `andThen` \y -> runWhenMissing (next y) k x)

instance Monad f => Category (WhenMissing f k) where
  id = preserveMissing
  t . s = WhenMissing (\k x -> runWhenMissing s k x `andThen` runWhenMissing t k)

instance Functor f => Functor (WhenMatched f k x y) where
  fmap = mapWhenMatched

instance Monad f => Applicative (WhenMatched f k x y) where
  pure z = zipWithMatched (\_ _ _ -> z)
  s <*> t = WhenMatched (\k x y -> runWhenMatched s k x y `andThen` \f -> runWhenMatched (mapWhenMatched f t) k x y)

instance Monad f => Monad (WhenMatched f k x y) where
  s >>= next = WhenMatched (\k x y -> runWhenMatched s k x y `andThen` \z -> runWhenMatched (next z) k x y)

instance Monad f => Category (WhenMatched f k x) where
  id = zipWithMatched (\_ _ y -> y)
  t . s = WhenMatched (\k x y -> runWhenMatched s k x y `andThen` runWhenMatched t k x)
