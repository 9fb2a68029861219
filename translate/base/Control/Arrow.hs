{-# LANGUAGE NoImplicitPrelude #-}
-- | Arrows.
module Control.Arrow
  ( Arrow (..), Kleisli (..), returnA, (^>>), (>>^), (>>>), (<<<), (<<^), (^<<)
  , ArrowZero (..), ArrowPlus (..), ArrowChoice (..), ArrowApply (..)
  , ArrowMonad (..), ArrowLoop (..)
  ) where

import Control.Category
import Data.Either
import Data.Tuple
import GHC.Base hiding (id, (.))

infixr 5 <+>
infixr 3 ***, &&&
infixr 2 +++, |||
infixr 1 ^>>, >>^, ^<<, <<^

class Category a => Arrow a where
  arr :: (b -> c) -> a b c
  first :: a b c -> a (b, d) (c, d)
  first f = f *** id
  second :: a b c -> a (d, b) (d, c)
  second g = id *** g
  (***) :: a b c -> a b' c' -> a (b, b') (c, c')
  f *** g = ((first f >>> arr swap) >>> first g) >>> arr swap
  (&&&) :: a b c -> a b c' -> a b (c, c')
  f &&& g = arr (\x -> (x, x)) >>> f *** g

class Arrow a => ArrowZero a where
  zeroArrow :: a b c

class ArrowZero a => ArrowPlus a where
  (<+>) :: a b c -> a b c -> a b c

class Arrow a => ArrowChoice a where
  left :: a b c -> a (Either b d) (Either c d)
  left f = f +++ id
  right :: a b c -> a (Either d b) (Either d c)
  right g = id +++ g
  (+++) :: a b c -> a b' c' -> a (Either b b') (Either c c')
  f +++ g = ((left f >>> arr (either Right Left)) >>> left g) >>> arr (either Right Left)
  (|||) :: a b d -> a c d -> a (Either b c) d
  f ||| g = f +++ g >>> arr (either (\x -> x) (\y -> y))

class Arrow a => ArrowApply a where
  app :: a (a b c, b) c

class Arrow a => ArrowLoop a where
  loop :: a (b, d) (c, d) -> a b c

returnA :: Arrow a => a b b
returnA = id

(^>>) :: Arrow a => (b -> c) -> a c d -> a b d
f ^>> g = arr f >>> g

(>>^) :: Arrow a => a b c -> (c -> d) -> a b d
f >>^ g = f >>> arr g

(<<^) :: Arrow a => a c d -> (b -> c) -> a b d
g <<^ f = g <<< arr f

(^<<) :: Arrow a => (c -> d) -> a b c -> a b d
g ^<< f = arr g <<< f

-- Functions

arrow_first :: (b -> c) -> (b, d) -> (c, d)
arrow_first f (x, y) = (f x, y)

arrow_second :: (b -> c) -> (d, b) -> (d, c)
arrow_second g (x, y) = (x, g y)

instance Arrow (->) where
  arr f = f
  first = arrow_first
  second = arrow_second
  (f *** g) (x, y) = (f x, g y)

instance ArrowChoice (->) where
  f +++ g = either (\x -> Left (f x)) (\y -> Right (g y))
  (|||) = either

instance ArrowApply (->) where
  app (f, x) = f x

-- Functions into a monad

newtype Kleisli m a b = Kleisli {runKleisli :: a -> m b}

instance Functor m => Functor (Kleisli m a) where
  fmap f (Kleisli run) = Kleisli (\x -> fmap f (run x))
  y <$ Kleisli run = Kleisli (\x -> y <$ run x)

instance Applicative m => Applicative (Kleisli m a) where
  pure y = Kleisli (\_ -> pure y)
  Kleisli f <*> Kleisli g = Kleisli (\x -> f x <*> g x)
  Kleisli f *> Kleisli g = Kleisli (\x -> f x *> g x)
  Kleisli f <* Kleisli g = Kleisli (\x -> f x <* g x)
  {-# FACT (<*) :: rests-on Applicative #-}

instance Monad m => Monad (Kleisli m a) where
  Kleisli run >>= k = Kleisli (\x -> run x >>= \y -> runKleisli (k y) x)

instance Monad m => Category (Kleisli m) where
  id = Kleisli return
  Kleisli g . Kleisli f = Kleisli (\x -> f x >>= g)

instance Monad m => Arrow (Kleisli m) where
  arr f = Kleisli (\x -> return (f x))
  first (Kleisli f) = Kleisli (\(x, y) -> liftM (\x' -> (x', y)) (f x))
  second (Kleisli g) = Kleisli (\(x, y) -> liftM (\y' -> (x, y')) (g y))

instance Monad m => ArrowChoice (Kleisli m) where
  left f = f +++ arr id
  right g = arr id +++ g
  f +++ g = (f >>> arr Left) ||| (g >>> arr Right)
  Kleisli f ||| Kleisli g = Kleisli (either f g)

instance Monad m => ArrowApply (Kleisli m) where
  app = Kleisli (\(f, x) -> runKleisli f x)

instance MonadPlus m => ArrowZero (Kleisli m) where
  zeroArrow = Kleisli (\_ -> mzero)

instance MonadPlus m => ArrowPlus (Kleisli m) where
  Kleisli f <+> Kleisli g = Kleisli (\x -> mplus (f x) (g x))

newtype ArrowMonad a b = ArrowMonad (a () b)

instance Arrow a => Functor (ArrowMonad a) where
  fmap f (ArrowMonad m) = ArrowMonad (m >>> arr f)
