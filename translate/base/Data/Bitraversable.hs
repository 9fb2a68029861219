{-# LANGUAGE NoImplicitPrelude #-}
-- | Containers of two kinds of element that can be traversed with effects.
module Data.Bitraversable where

import Data.Bifoldable
import Data.Bifunctor
import Data.Either
import Data.Functor.Const
import Data.Functor.Identity
import Data.Functor.Utils
import GHC.Base

class (Bifunctor t, Bifoldable t) => Bitraversable t where
  bitraverse :: Applicative f => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)

instance Bitraversable Either where
  bitraverse f _ (Left x) = fmap Left (f x)
  bitraverse _ g (Right y) = fmap Right (g y)

instance Bitraversable Const where
  bitraverse f _ (Const x) = fmap Const (f x)

instance Bitraversable (,) where
  bitraverse f g (x, y) = liftA2 (,) (f x) (g y)

instance Bitraversable ((,,) x1) where
  bitraverse f g (x1, x, y) = liftA2 ((,,) x1) (f x) (g y)

instance Bitraversable ((,,,) x1 x2) where
  bitraverse f g (x1, x2, x, y) = liftA2 ((,,,) x1 x2) (f x) (g y)

instance Bitraversable ((,,,,) x1 x2 x3) where
  bitraverse f g (x1, x2, x3, x, y) = liftA2 ((,,,,) x1 x2 x3) (f x) (g y)

instance Bitraversable ((,,,,,) x1 x2 x3 x4) where
  bitraverse f g (x1, x2, x3, x4, x, y) = liftA2 ((,,,,,) x1 x2 x3 x4) (f x) (g y)

instance Bitraversable ((,,,,,,) x1 x2 x3 x4 x5) where
  bitraverse f g (x1, x2, x3, x4, x5, x, y) = liftA2 ((,,,,,,) x1 x2 x3 x4 x5) (f x) (g y)

bimapM :: (Bitraversable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)
bimapM = bitraverse

bisequence, bisequenceA :: (Bitraversable t, Applicative f) => t (f a) (f b) -> f (t a b)
bisequence = bitraverse id id
bisequenceA = bisequence

bifor, biforM :: (Bitraversable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f (t c d)
bifor xs f g = bitraverse f g xs
biforM = bifor

bimapAccumL, bimapAccumR :: Bitraversable t
  => (a -> b -> (a, c)) -> (a -> d -> (a, e)) -> a -> t b d -> (a, t c e)
bimapAccumL f g start xs = runStateL (bitraverse (StateL . flip f) (StateL . flip g) xs) start
bimapAccumR f g start xs = runStateR (bitraverse (StateR . flip f) (StateR . flip g) xs) start

bimapDefault :: Bitraversable t => (a -> b) -> (c -> d) -> t a c -> t b d
bimapDefault f g xs = runIdentity (bitraverse (Identity . f) (Identity . g) xs)

bifoldMapDefault :: (Bitraversable t, Monoid m) => (a -> m) -> (b -> m) -> t a b -> m
bifoldMapDefault f g xs = getConst (bitraverse (constant . f) (constant . g) xs)
  where
    constant :: c -> Const c ()
    constant = Const
