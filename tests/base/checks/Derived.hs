{-# LANGUAGE DeriveTraversable, DerivingVia, GeneralizedNewtypeDeriving #-}
-- | Derived instances and class defaults, at instances that show what they call.
module Derived (checks) where

import Check
import Control.Applicative
import Control.Arrow
import qualified Control.Category as C
import Control.Monad
import Data.Bifoldable
import Data.Foldable
import Data.Ix
import Data.List.NonEmpty (NonEmpty (..))
import Data.Semigroup
import Probes

data Few a = None | One a | Two a a
  deriving (Eq, Ord, Show)

data Six a = S1 | S2 | S3 | S4 | S5 | S6 a
  deriving (Eq, Ord, Show)

data Seven a = T1 | T2 | T3 | T4 | T5 | T6 | T7 a
  deriving (Eq, Ord, Show)

data Nine = N1 | N2 | N3 | N4 | N5 | N6 | N7 | N8 | N9 Wild
  deriving (Eq, Ord, Show)

data Chain = End Wild | Link Chain
  deriving (Eq, Ord, Show)

newtype Wrapped a = Wrapped a
  deriving stock Show
  deriving newtype (Eq, Ord, Semigroup, Monoid, Num, Enum)

newtype Stock a = Stock a
  deriving stock (Eq, Ord, Show)

data Tree a = Leaf | Single a | Node (Tree a) a (Tree a) | Many [a] (a, a) | Seen (Window a)
  deriving (Functor, Foldable)

data Rose a = Rose a [Rose a] | Three a a a | Bare
  deriving (Functor, Foldable, Traversable)

data Boxed f a = Boxed (f a)
  deriving (Functor)

newtype Through f a = Through {through :: f a}
  deriving newtype (Functor, Foldable, Applicative, Alternative, Monad, MonadPlus)

newtype Via = Via Loud
  deriving (Semigroup, Monoid) via Dual Loud

-- | These have only the methods that an instance must.
newtype ByFoldr a = ByFoldr [a] deriving stock Functor
newtype ByFoldMap a = ByFoldMap [a] deriving stock Functor
newtype ByApply a = ByApply {byApply :: Trace a}
newtype ByLift a = ByLift {byLift :: Trace a}
data Both a b = Both a b

instance Foldable ByFoldr where
  foldr f z (ByFoldr xs) = foldr f z xs

instance Foldable ByFoldMap where
  foldMap f (ByFoldMap xs) = foldr (\x rest -> (f x <> mempty) <> rest) mempty xs

instance Functor ByApply where
  fmap f = ByApply . fmap f . byApply

instance Applicative ByApply where
  pure = ByApply . pure
  f <*> x = ByApply (byApply f <*> byApply x)

instance Monad ByApply where
  x >>= k = ByApply (byApply x >>= byApply . k)

instance Functor ByLift where
  fmap f = ByLift . fmap f . byLift

instance Applicative ByLift where
  pure = ByLift . pure
  liftA2 f x y = ByLift (liftA2 f (byLift x) (byLift y))

instance Bifoldable Both where
  bifoldr f g z (Both x y) = f x (g y z)

-- | Has its own fields, and none of the methods that have no field.
newtype Fields a = Fields (Window a) deriving stock Functor

instance Foldable Fields where
  foldMap f (Fields t) = foldMap f t
  foldMap' f (Fields t) = foldMap' f t
  foldr f z (Fields t) = foldr f z t
  foldl f z (Fields t) = foldl f z t
  foldl' f z (Fields t) = foldl' f z t
  toList (Fields t) = toList t

newtype Wire a b = Wire {wire :: Shape}

instance C.Category Wire where
  id = Wire (Shape "i")
  Wire g . Wire f = Wire (binary '.' g f)

instance Arrow Wire where
  arr _ = Wire (Shape "a")
  first (Wire f) = Wire (unary '1' f)

instance ArrowChoice Wire where
  left (Wire f) = Wire (unary 'l' f)

newtype Stride = Stride Int
  deriving Show

instance Enum Stride where
  toEnum = Stride
  fromEnum (Stride n) = n
  enumFromThen (Stride a) (Stride b) = [Stride (b - a)]
  enumFromThenTo (Stride a) (Stride b) (Stride c) = [Stride (a + b + c)]

-- | Its `enumFrom` ends, and the default `enumFromThen` does not.
newtype Hour = Hour Int
  deriving Show

instance Enum Hour where
  toEnum n = Hour (mod n 12)
  fromEnum (Hour n) = n
  enumFrom (Hour n) = map Hour [n .. 11]

shown :: (Ord a, Show a) => (Wild -> a) -> String
shown wrap = verdicts (filter (`elem` "-0123456789") . show) (map (wrap . Wild) [0, 1, 3])

operators :: Applicative f => (Trace Int -> f Int) -> (f Int -> Trace Int) -> [Trace Int]
operators wrap run = map run [5 <$ x, fmap mix x <*> y, liftA2 mix x y, x *> y, x <* y]
  where
    x = wrap (traced 1)
    y = wrap (traced 2)

tree :: Tree Int
tree = Node (Node Leaf 1 (Single 2)) 3 (Many [4, 5] (6, 7))

rose :: Rose Int
rose = Rose 1 [Three 2 3 4, Bare]

checks :: [Check]
checks =
  [ check "Ord of few" (shown One, shown (Two (Wild 1)), shown (`Two` Wild 1))
  , check "Ord of six" (shown S6)
  , check "Ord of seven" (shown T7)
  , check "Ord of nine" (shown N9)
  , check "Ord of a recursive type" (shown (Link . End))
  , check "Ord of a newtype" (shown Wrapped, shown Stock)
  , check "Foldable" (foldings tree, foldings1 tree)
  , check "Foldable of a field" (foldings (Seen wholeWindow), foldings1 (Seen wholeWindow))
  , check "Foldable of own monoid" (foldMap loud tree, fold (fmap loud rose))
  , check "extremes" $ each keys $ \xs -> let t = ByFoldr (labelled Tie xs); u = ByFoldMap (map Wild xs) in
      (maximum t, minimum t, maximum u, minimum u, maximum (fmap (`Tie` 'a') tree))
  , check "Traversable" (case traverse traced rose of Trace shape _ -> shape)
  , check "Functor" (case 5 <$ Boxed (traced 1) of Boxed x -> x)
  , check "newtype Foldable" (foldings (Through wholeWindow), foldings1 (Through wholeWindow))
  , check "newtype Applicative" (operators Through through)
  , check "newtype Alternative" (through (some (Through (choice 1))), through (many (Through (choice 1))))
  , check "newtype Semigroup" (stimes (2 :: Int) (Wrapped (loud 1)), sconcat (Wrapped (loud 1) :| []), stimes (0 :: Int) (Wrapped "a"))
  , check "newtype Enum" ([Wrapped (Stride 1), Wrapped (Stride 3) ..], [Wrapped (Stride 1), Wrapped (Stride 3) .. Wrapped (Stride 9)])
  , check "via" (case stimes (2 :: Int) (Via (loud 1)) of Via x -> x)
  , check "defaults from foldr" (foldings (ByFoldr [1, 2, 3]), foldings1 (ByFoldr [1, 2, 3]), foldMap loud (ByFoldr [1]))
  , check "defaults from foldMap" (foldings (ByFoldMap [1, 2, 3]), foldings1 (ByFoldMap [1, 2, 3]))
  , check "defaults from fields" (foldings (Fields wholeWindow), foldings1 (Fields wholeWindow))
  , check "defaults from <*>" (operators ByApply byApply, byApply (ByApply (traced 1) >> return 'a'))
  , check "defaults from liftA2" (operators ByLift byLift)
  , check "defaults of Bifoldable" (bifoldMap loud loud (Both 1 2), bifoldl (<>) (<>) 0 (Both (leaf 1) (leaf 2)))
  , check "defaults of Arrow" $ let f = Wire (leaf 1); g = Wire (leaf 2) in
      [wire (second f), wire (f *** g), wire (f &&& g), wire (right f), wire (f +++ g), wire (f ||| g)]
  , check "own ranges" ([Stride 1, Stride 3 ..], [Stride 1, Stride 3 .. Stride 9], take 3 [Stride 1, Stride 3 ..])
  , check "default ranges" (take 4 [Hour 8, Hour 10 ..], take 4 [Hour 2, Hour 1 ..])
  , check "literals" (-1 :: Shape, 1.5 :: Shape, -2.5 :: Shape)
  ]
