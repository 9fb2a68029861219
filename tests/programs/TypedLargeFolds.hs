{-# LANGUAGE GADTs, RankNTypes #-}
-- Types whose fields quantify over a class that the type itself is an instance of.
module TypedLargeFolds where

import Data.Functor.Identity
import Data.Monoid

newtype Fold a = Fold (forall m. Monoid m => (a -> m) -> m)

instance Semigroup (Fold a) where
  Fold left <> Fold right = Fold (\k -> left k <> right k)

instance Monoid (Fold a) where
  mempty = Fold (const mempty)

one :: a -> Fold a
one x = Fold ($ x)

total :: Fold Integer -> Integer
total (Fold run) = getSum (run Sum)

newtype Walk a b t = Walk (forall f. Applicative f => (a -> f b) -> f t)

instance Functor (Walk a b) where
  fmap f (Walk run) = Walk (\k -> fmap f (run k))

instance Applicative (Walk a b) where
  pure x = Walk (\_ -> pure x)
  Walk f <*> Walk x = Walk (\k -> f k <*> x k)

visit :: a -> Walk a b b
visit x = Walk ($ x)

finish :: (a -> b) -> Walk a b t -> t
finish f (Walk run) = runIdentity (run (Identity . f))

data Tag a where
  Count :: Integer -> Tag Integer
  Flag :: Bool -> Tag Bool

-- The last equation is a bare name, at a type that each constructor refines.
contents :: Tag a -> a
contents (Count n) = n
contents _ = undefined

result :: [Integer]
result = total (mconcat (map one [1 .. 4])) : contents (Count 7) : finish (* 2) (traverse visit [5, 6])
