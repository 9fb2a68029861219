{-# LANGUAGE EmptyCase, NoImplicitPrelude, RankNTypes #-}
-- | The basic classes and functions. Everything here is total, since errors
-- are defined on top of this module in Coq.
module GHC.Base
  ( module GHC.Classes, module GHC.Magic, module GHC.Maybe, module GHC.Prim
  , module GHC.Types, error, errorWithoutStackTrace, undefined
  , String, NonEmpty (..), Void, absurd, vacuous
  , Semigroup (..), Monoid (..), Functor (..), Applicative (..), Monad (..)
  , Alternative (..), MonadPlus (..)
  , id, const, flip, (.), ($), ($!), otherwise, asTypeOf, until
  , map, foldr, (++), build, augment, mapFB, eqString, ord, unsafeChr
  , assert, breakpoint, breakpointCond
  , (<**>), (=<<), liftA, liftA3, liftM, liftM2, liftM3, liftM4, liftM5
  , ap, join, when, mapM, sequence
  , module Omitted
  ) where

import GHC.Classes
import GHC.Err
import GHC.Magic
import GHC.Maybe
import GHC.Prim
import GHC.Real (Integral)
import GHC.Types
import HsToCoq.Primitives

infixr 9 .
infixr 6 <>
infixr 5 ++, :|
infixl 4 <$, <*>, <*, *>, <**>
infixl 3 <|>
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 $, $!

type String = [Char]

data NonEmpty a = a :| [a]

data Void
{-# FACT type Void :: empty; recent #-}

class Semigroup a where
  (<>) :: a -> a -> a
  {-# FACT (<>) :: stream append #-}
  sconcat :: NonEmpty a -> a
  sconcat (first :| others) = go first others
    where
      go x [] = x
      go x (y : ys) = x <> go y ys
  stimes :: Integral b => b -> a -> a
  {-# FACT stimes :: fails-unless "#1 > 0"; calls "<> toInteger" #-}
  {-# FACT stimes :: exact HsToCoq.Exact.Numbers.repeated; rests-on Semigroup; agrees-above-zero 1 #-}

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mappend = (<>)
  mconcat :: [a] -> a
  mconcat = foldr mappend mempty

{-# FACT type Functor :: fixed-universe #-}
class Functor f where
  fmap :: (a -> b) -> f a -> f b
  {-# FACT fmap :: maps; stream map #-}
  (<$) :: a -> f b -> f a
  (<$) = fmap . const

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  (<*>) = liftA2 id
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  {-# FACT liftA2 :: recent #-}
  liftA2 f x = (<*>) (fmap f x)
  (*>) :: f a -> f b -> f b
  a1 *> a2 = (id <$ a1) <*> a2
  (<*) :: f a -> f b -> f a
  (<*) = liftA2 const

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  {-# FACT (>>) :: computes then #-}
  m >> k = m >>= \_ -> k
  return :: a -> m a
  return = pure

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  {-# FACT some :: exact HsToCoq.Exact.Folds.some; differs-with many #-}
  some v = liftA2 (:) v (many v)
  many v = recurse (\_ -> unspecified empty) (\more _ -> liftA2 (:) v (more ()) <|> pure []) ()

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mzero = empty
  mplus :: m a -> m a -> m a
  mplus = (<|>)

-- Functions

id :: a -> a
{-# FACT id :: identity; fixed-universe #-}
id x = x

const :: a -> b -> a
const x _ = x

flip :: (a -> b -> c) -> b -> a -> c
{-# FACT flip :: flips #-}
flip f x y = f y x

(.) :: (b -> c) -> (a -> b) -> a -> c
{-# FACT (.) :: composes #-}
(.) f g = \x -> f (g x)

($), ($!) :: (a -> b) -> a -> b
{-# FACT ($) :: identity #-}
f $ x = f x
f $! x = f x

otherwise :: Bool
otherwise = True

asTypeOf :: a -> a -> a
asTypeOf = const

until :: (a -> Bool) -> (a -> a) -> a -> a
until done next = recurse unspecified (\continue x -> if done x then x else continue (next x))

-- | As under @ghc -O@, the condition is not checked.
assert :: Bool -> a -> a
{-# FACT assert :: partial "without `-O`, GHC checks the assertion" #-}
assert _ x = x

breakpoint :: a -> a
breakpoint x = x

breakpointCond :: Bool -> a -> a
breakpointCond _ x = x

absurd :: Void -> a
{-# FACT absurd, vacuous :: recent #-}
absurd v = case v of {}

vacuous :: Functor f => f Void -> f a
vacuous = fmap absurd

ord :: Char -> Int
{-# FACT ord :: computes conversion #-}

unsafeChr :: Int -> Char

-- Lists

map :: (a -> b) -> [a] -> [b]
{-# FACT map :: maps; stream map #-}
map f xs = listMap f xs

foldr :: (a -> b -> b) -> b -> [a] -> b
{-# FACT foldr :: folds-right #-}
foldr k z = go
  where
    go [] = z
    go (y : ys) = k y (go ys)

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
build g = g (:) []

augment :: (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
augment g xs = g (:) xs

mapFB :: (elt -> lst -> lst) -> (a -> elt) -> a -> lst -> lst
mapFB add f x rest = add (f x) rest

eqString :: String -> String -> Bool
eqString xs ys = xs == ys

-- Applicative functors and monads

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
(<**>) = liftA2 (\x f -> f x)

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f a = pure f <*> a

liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f a b c = liftA2 f a b <*> c

(=<<) :: Monad m => (a -> m b) -> m a -> m b
f =<< m = m >>= f

join :: Monad m => m (m a) -> m a
join m = m >>= id

when :: Applicative f => Bool -> f () -> f ()
{-# FACT when :: computes when #-}
when condition action = if condition then action else pure ()

ap :: Monad m => m (a -> b) -> m a -> m b
ap mf mx = mf >>= \f -> mx >>= \x -> return (f x)

liftM :: Monad m => (a1 -> r) -> m a1 -> m r
liftM f ma = ma >>= \a -> return (f a)

liftM2 :: Monad m => (a1 -> a2 -> r) -> m a1 -> m a2 -> m r
liftM2 f ma mb = ma >>= \a -> mb >>= \b -> return (f a b)

liftM3 :: Monad m => (a1 -> a2 -> a3 -> r) -> m a1 -> m a2 -> m a3 -> m r
liftM3 f ma mb mc = ma >>= \a -> liftM2 (f a) mb mc

liftM4 :: Monad m => (a1 -> a2 -> a3 -> a4 -> r) -> m a1 -> m a2 -> m a3 -> m a4 -> m r
liftM4 f ma mb mc md = ma >>= \a -> liftM3 (f a) mb mc md

liftM5 :: Monad m
       => (a1 -> a2 -> a3 -> a4 -> a5 -> r) -> m a1 -> m a2 -> m a3 -> m a4 -> m a5 -> m r
liftM5 f ma mb mc md me = ma >>= \a -> liftM4 (f a) mb mc md me

mapM :: Monad m => (a -> m b) -> [a] -> m [b]
mapM f = foldr (\x rest -> f x >>= \y -> rest >>= \ys -> return (y : ys)) (return [])

sequence :: Monad m => [m a] -> m [a]
sequence = mapM id

-- Instances for lists

instance Semigroup [a] where
  xs <> ys = xs ++ ys
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesList #-}

instance Monoid [a] where
  mempty = []
  mconcat = foldr (\xs ys -> xs ++ ys) []

instance Functor [] where
  fmap = map

instance Applicative [] where
  pure x = [x]
  fs <*> xs = concatMap (\f -> concatMap (\x -> [f x]) xs) fs
  liftA2 f xs ys = concatMap (\x -> concatMap (\y -> [f x y]) ys) xs
  xs *> ys = concatMap (\_ -> concatMap (\y -> [y]) ys) xs

instance Monad [] where
  xs >>= f = concatMap (\x -> concatMap (\y -> [y]) (f x)) xs

instance Alternative [] where
  empty = []
  xs <|> ys = xs ++ ys

instance MonadPlus []

-- Instances for NonEmpty

eq_NonEmpty :: Eq a => NonEmpty a -> NonEmpty a -> Bool
eq_NonEmpty (x :| xs) (y :| ys) = x == y && xs == ys

compare_NonEmpty :: Ord a => NonEmpty a -> NonEmpty a -> Ordering
compare_NonEmpty (x :| xs) (y :| ys) = case compare x y of
  EQ -> compare xs ys
  LT -> LT
  GT -> GT

instance Eq a => Eq (NonEmpty a) where
  (==) = eq_NonEmpty

instance Ord a => Ord (NonEmpty a) where
  compare = compare_NonEmpty
  (x :| xs) < (y :| ys) = case compare x y of
    EQ -> xs < ys
    LT -> True
    GT -> False
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance Semigroup (NonEmpty a) where
  (x :| xs) <> (y :| ys) = x :| (xs ++ y : ys)

instance Functor NonEmpty where
  fmap f (x :| xs) = f x :| map f xs

bindNonEmpty :: NonEmpty a -> (a -> NonEmpty b) -> NonEmpty b
bindNonEmpty (x :| xs) f = case f x of
  y :| ys -> y :| (ys ++ concatMap (\x' -> case f x' of z :| zs -> z : zs) xs)

instance Applicative NonEmpty where
  pure x = x :| []
  liftA2 f xs ys = bindNonEmpty xs (\x -> fmap (f x) ys)

instance Monad NonEmpty where
  (>>=) = bindNonEmpty

-- Instances for Maybe

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> y = y
  x <> Nothing = x
  Just x <> Just y = Just (x <> y)
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesMaybe #-}

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Functor Maybe where
  fmap _ Nothing = Nothing
  fmap f (Just x) = Just (f x)

instance Applicative Maybe where
  pure = Just
  Just f <*> m = fmap f m
  Nothing <*> _ = Nothing
  liftA2 f (Just x) (Just y) = Just (f x y)
  liftA2 _ _ _ = Nothing
  Just _ *> m = m
  Nothing *> _ = Nothing

instance Monad Maybe where
  Just x >>= k = k x
  Nothing >>= _ = Nothing

instance Alternative Maybe where
  empty = Nothing
  Nothing <|> y = y
  x <|> _ = x

instance MonadPlus Maybe

-- Instances for Void, () and Ordering

instance Eq Void where
  _ == _ = True

instance Ord Void where
  compare _ _ = EQ

instance Semigroup Void where
  x <> _ = x

instance Semigroup () where
  _ <> _ = ()
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesTrivial #-}

instance Monoid () where
  mempty = ()
  mconcat _ = ()

instance Semigroup Ordering where
  LT <> _ = LT
  EQ <> y = y
  GT <> _ = GT
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesIdempotent #-}

instance Monoid Ordering where
  mempty = EQ

-- Instances for functions

instance Semigroup b => Semigroup (a -> b) where
  f <> g = \x -> f x <> g x
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesFunction #-}

instance Monoid b => Monoid (a -> b) where
  mempty _ = mempty

instance Functor ((->) r) where
  fmap = (.)

instance Applicative ((->) r) where
  pure = const
  (<*>) f g x = f x (g x)
  liftA2 h f g x = h (f x) (g x)

instance Monad ((->) r) where
  f >>= k = \x -> k (f x) x

-- Instances for tuples

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a, b) <> (a', b') = (a <> a', b <> b')
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesPair #-}

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (a, b, c) <> (a', b', c') = (a <> a', b <> b', c <> c')
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesTriple #-}

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where
  mempty = (mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d) => Semigroup (a, b, c, d) where
  (a, b, c, d) <> (a', b', c', d') = (a <> a', b <> b', c <> c', d <> d')
  {-# FACT stimes :: exact HsToCoq.Exact.Monoids.timesQuadruple #-}

instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d) where
  mempty = (mempty, mempty, mempty, mempty)

instance Functor ((,) a) where
  fmap f (a, x) = (a, f x)

instance Monoid a => Applicative ((,) a) where
  pure x = (mempty, x)
  (a, f) <*> (a', x) = (a <> a', f x)
  liftA2 f (a, x) (a', y) = (a <> a', f x y)

instance Monoid a => Monad ((,) a) where
  (a, x) >>= k = case k x of (a', y) -> (a <> a', y)

instance Functor ((,,) a b) where
  fmap f (a, b, x) = (a, b, f x)

instance (Monoid a, Monoid b) => Applicative ((,,) a b) where
  pure x = (mempty, mempty, x)
  (a, b, f) <*> (a', b', x) = (a <> a', b <> b', f x)

instance (Monoid a, Monoid b) => Monad ((,,) a b) where
  (a, b, x) >>= k = case k x of (a', b', y) -> (a <> a', b <> b', y)

instance Functor ((,,,) a b c) where
  fmap f (a, b, c, x) = (a, b, c, f x)

instance (Monoid a, Monoid b, Monoid c) => Applicative ((,,,) a b c) where
  pure x = (mempty, mempty, mempty, x)
  (a, b, c, f) <*> (a', b', c', x) = (a <> a', b <> b', c <> c', f x)

instance (Monoid a, Monoid b, Monoid c) => Monad ((,,,) a b c) where
  (a, b, c, x) >>= k = case k x of (a', b', c', y) -> (a <> a', b <> b', c <> c', y)

instance Functor ((,,,,) a b c d) where
  fmap f (a, b, c, d, x) = (a, b, c, d, f x)

instance Functor ((,,,,,) a b c d e) where
  fmap h (a, b, c, d, e, x) = (a, b, c, d, e, h x)

instance Functor ((,,,,,,) a b c d e f) where
  fmap h (a, b, c, d, e, f, x) = (a, b, c, d, e, f, h x)
