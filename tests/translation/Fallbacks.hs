{-# LANGUAGE GADTs, RankNTypes, TypeFamilies, ImplicitParams, ConstraintKinds, MagicHash, EmptyCase, KindSignatures #-}
{-# LANGUAGE FlexibleContexts, PolyKinds, DataKinds, TypeOperators, UnboxedTuples, RecursiveDo, UndecidableInstances #-}
{-# LANGUAGE ScopedTypeVariables, MultiParamTypeClasses, FlexibleInstances #-}
-- What Coq cannot have must cost only the definitions that need it.
module Fallbacks where

import Data.IORef
import Data.Kind (Constraint, Type)
import Data.Proxy
import Nowhere (Pretty (..), Doc, text, mystery)

newtype Fix f = Fix (f (Fix f))
data Untyped = Fun (Untyped -> Untyped) | Num Int
data Bush a = Bare | Bush a (Bush (Bush a))
data Report = Report { title :: Doc, pages :: Int } deriving Eq

cata :: Functor f => (f a -> a) -> Fix f -> a
cata alg (Fix x) = alg (fmap (cata alg) x)

isNum :: Untyped -> Bool
isNum (Num _) = True
isNum _ = False

type family Element c
type instance Element [a] = a

class Container c where
  type Item c
  count :: c -> Int
  first :: c -> Item c

instance Container [a] where
  type Item [a] = a
  count = length
  first = head

counted :: Int
counted = count "abc"

data Colour = Red | Green deriving (Eq, Show, Read)

instance Pretty Colour where
  pretty = text . show

describe :: Pretty a => a -> Int -> Int
describe _ n = n + 1

puzzled :: Int -> Int
puzzled n = mystery n

viaPuzzled :: Int
viaPuzzled = puzzled 1

inferred n = mystery (n :: Int)

viaInferred :: Bool
viaInferred = inferred 1

greet :: String -> IO ()
greet name = putStrLn ("hello " ++ name)

bump :: IORef Int -> IO ()
bump ref = modifyIORef ref (+ 1)

average :: [Double] -> Double
average xs = sum xs / fromIntegral (length xs)

truncated :: Int
truncated = round (2.5 :: Double)

ones :: [Int]
ones = 1 : ones

knot :: Int
knot = let (a, b) = (1, a + 1) in b

data Zero
data Succ n

data Vec n a where
  Nil :: Vec Zero a
  Cons :: a -> Vec n a -> Vec (Succ n) a

front :: Vec (Succ n) a -> a
front (Cons x _) = x

rest :: Vec (Succ n) a -> Vec n a
rest (Cons _ xs) = xs

data Dict (c :: Constraint) where
  Dict :: c => Dict c

data Void'

absurd' :: Void' -> a
absurd' v = case v of {}

never :: Void'
never = undefined

class Chooser f where
  choose :: f a -> a
  orElse :: a -> f a -> a
  again :: Chooser g => f a -> g a -> a

instance Chooser [] where
  choose = head
  orElse _ = head
  again xs _ = choose xs

second :: [a] -> a
second (_ : x : _) = x

third :: [a] -> a
third = second . tail

sign :: Maybe a -> a -> a
sign Nothing d = d
sign (Just x) d | False = d
sign (Just x) _ = x

same :: (a ~ Int) => a -> Int
same n = n

higher :: Proxy Maybe
higher = Proxy

unboxed :: Int -> Int
unboxed n = case (# n, n #) of (# a, b #) -> a + b

foreign import ccall "abs" outside :: Int -> Int

hostile :: String
hostile = "*) \" (* \n"

-- Coq has no `Floating`, but it has its superclasses.
doubled :: Floating a => a -> a
doubled x = x + x

-- Only the missing class could give the instance.
shownTwice :: Pretty a => a -> String
shownTwice x = show x ++ show x

class Visits c t where
  visits :: Functor f => proxy c -> (forall b. c b => b -> f b) -> t -> f t

-- Coq does not search for an instance of a variable.
instance c a => Visits c (Maybe a) where
  visits _ f (Just x) = fmap Just (f x)

-- Here only the method is an axiom, and the instance must still fit it.
instance Visits c a => Visits c (Either e a) where
  visits p f (Right x) = fmap Right (visits p f x)

-- A field of an opaque type is no subterm.
data Nest = Flat | Nest Layer
data Layer = Layer { caption :: Doc, inner :: Nest }

depth :: Nest -> Int
depth Flat = 0
depth (Nest layer) = 1 + depth (inner layer)

-- `Monoid (a -> b)` gives no Default where `Monoid b` is not translated.
newtype Captions = Captions [Doc] deriving (Semigroup, Monoid)

settle :: (Captions -> Bool) -> Captions -> Captions -> Captions
settle done = go
  where
    go :: Captions -> Captions -> Captions
    go one other = if done one then one else go other one

-- The class is skipped for its superclass, which its subclass must not inherit.
class Ord (Element s) => Ordered s
class Ordered s => Ranked s where
  rank :: s -> Int

instance Chooser ((,,,,,,,) a b c d e f g) where
  choose (_, _, _, _, _, _, _, x) = x

-- Coq would have the superclasses of `Floating`, but not their argument.
class Floating (Element s) => Measured s where
  measure :: s -> Int

-- Only a use in missing code would settle its type.
merged = foldr (\x rest -> if x == x then rest else x : rest) []
viaMerged = mystery merged

narrowed :: Int -> Int
narrowed n = go n
  where
    go :: (a ~ Int) => a -> Int
    go x = x

data Wrapped a = Wrapped a
type Wrapping = ('Wrapped :: a -> Wrapped a)

-- A recursive value of an opaque type cannot be unwrapped.
newtype Machine = Machine (Machine -> Int)

andThen :: Int -> Machine -> Machine
andThen _ rest = rest

many :: Int -> Machine
many n = again' where again' = andThen n again'

-- The superclass's instance needs a value of an empty type.
data Nought
data Next n
class Counted n where size :: n -> Int
instance Counted Nought where size _ = 0
instance Counted n => Counted (Next n) where size _ = size (undefined :: n) + 1
class (Counted a, Counted b) => Step a b
instance Step Nought (Next Nought)

-- A lazy pattern keeps a field polymorphic.
newtype Picker = Picker (forall r. r -> r -> r)

secondOf :: (Picker, Int) -> Int -> Int
secondOf ~(Picker pick, _) n = pick 0 n

-- Only a missing class mentions `env`, so its kind is unknown.
unmoved :: Pretty env => a -> a
unmoved x = x

type Unmoved env a = Pretty env => a -> a

viaUnmoved :: Int -> Int
viaUnmoved n = unmoved n

-- The catch-all branch is at one type, whatever the other constructors' indices are.
data Tagged a where
  TaggedWord :: [Int] -> Tagged [Int]
  TaggedNothing :: Nought -> Tagged Nought

fromWord :: Tagged [Int] -> [Int]
fromWord (TaggedWord w) = w
fromWord _ = error "impossible"
