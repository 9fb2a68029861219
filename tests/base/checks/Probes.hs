{-# LANGUAGE RankNTypes #-}
-- | Instances that tell apart implementations which agree on numbers.
module Probes where

import Check
import Control.Applicative
import Control.Monad
import Data.Foldable
import Data.Semigroup (Semigroup (..))

-- | Ordered by its key alone, through `compare`.
data Tie = Tie Int Char

instance Show Tie where
  show (Tie _ label) = [label]

instance Eq Tie where
  Tie x _ == Tie y _ = x == y

instance Ord Tie where
  compare (Tie x _) (Tie y _) = compare x y

-- | Ordered by its key through `<=`, with an equality that also sees the label.
data Lax = Lax Int Char
  deriving Eq

instance Show Lax where
  show (Lax _ label) = [label]

instance Ord Lax where
  Lax x _ <= Lax y _ = x <= y

-- | No two methods agree, and none is symmetric, so a result shows which was asked, and in which order.
newtype Wild = Wild Int

instance Show Wild where
  show (Wild x) = show x

instance Eq Wild where
  Wild x == Wild y = near x y
  Wild x /= Wild y = even (x + y) || x > y

instance Ord Wild where
  compare (Wild x) (Wild y) = toEnum (mod (x + 2 * y + 1) 3)
  Wild x < Wild y = odd x || x == y
  Wild x <= Wild y = odd y
  Wild x > Wild y = x + 1 >= y
  Wild x >= Wild y = even x /= (x > y)
  max (Wild x) (Wild y) = Wild (mix x y + 5)
  min (Wild x) (Wild y) = Wild (mix y x - 5)

-- | One of the three. Only two of a kind are ever compared.
data Probe = Tied Tie | Loosely Lax | Wildly Wild

probing :: (forall a. Ord a => (a -> Probe) -> a -> a -> r) -> Probe -> Probe -> r
probing ask (Tied x) (Tied y) = ask Tied x y
probing ask (Loosely x) (Loosely y) = ask Loosely x y
probing ask (Wildly x) (Wildly y) = ask Wildly x y
probing ask _ _ = ask Wildly (Wild 0) (Wild 0)

instance Show Probe where
  show (Tied x) = show x
  show (Loosely x) = show x
  show (Wildly x) = show x

instance Eq Probe where
  (==) = probing (\_ x y -> x == y)
  (/=) = probing (\_ x y -> x /= y)

instance Ord Probe where
  compare = probing (\_ x y -> compare x y)
  (<) = probing (\_ x y -> x < y)
  (<=) = probing (\_ x y -> x <= y)
  (>) = probing (\_ x y -> x > y)
  (>=) = probing (\_ x y -> x >= y)
  max = probing (\wrap x y -> wrap (max x y))
  min = probing (\wrap x y -> wrap (min x y))

labelled :: (Int -> Char -> a) -> [Int] -> [a]
labelled make keys = zipWith (make . abs) keys "abcdefghijk"

-- | Keys with ties at both ends.
keys :: [[Int]]
keys = [[1, 1], [2, 0, 2, 0, 1], [0, 0, 3, 3]] ++ drop 4 lists

digits :: [Bool] -> String
digits = map (\b -> if b then '1' else '0')

-- | What every method of Eq and Ord says of each pair.
verdicts :: Ord a => (a -> String) -> [a] -> String
verdicts name xs = concat $ both xs xs $ \x y ->
  digits [x == y, x /= y, x < y, x <= y, x > y, x >= y] ++ take 1 (show (compare x y))
    ++ name (max x y) ++ name (min x y) ++ " "

-- | The free magma: a value is the expression that made it.
newtype Shape = Shape String

instance Eq Shape where
  Shape x == Shape y = x == y

instance Show Shape where
  show (Shape text) = text

binary :: Char -> Shape -> Shape -> Shape
binary operator (Shape x) (Shape y) = Shape ('(' : x ++ operator : y ++ ")")

leaf :: Int -> Shape
leaf = Shape . show

instance Semigroup Shape where
  (<>) = binary '.'

instance Monoid Shape where
  mempty = Shape "e"

instance Num Shape where
  (+) = binary '+'
  (-) = binary '-'
  (*) = binary '*'
  negate (Shape x) = Shape ('~' : x)
  abs (Shape x) = Shape ('|' : x)
  signum (Shape x) = Shape ('s' : x)
  fromInteger = Shape . show

instance Fractional Shape where
  (/) = binary '/'
  recip (Shape x) = Shape ('r' : x)
  fromRational = Shape . show

-- | The same, where every method that has a default is its own.
newtype Loud = Loud Shape

instance Show Loud where
  show (Loud shape) = show shape

tagged :: Char -> [Loud] -> Loud
tagged tag parts = Loud (Shape (tag : show parts))

instance Semigroup Loud where
  Loud x <> Loud y = Loud (x <> y)
  sconcat = tagged 's' . toList
  stimes n x = tagged 't' [loud (fromIntegral n), x]

instance Monoid Loud where
  mempty = Loud mempty
  mappend x y = tagged 'a' [x, y]
  mconcat = tagged 'c'

loud :: Int -> Loud
loud = Loud . leaf

-- | An effect that records each method that made it.
data Trace a = Trace Shape a

instance Show a => Show (Trace a) where
  show (Trace shape x) = show shape ++ "=" ++ show x

unary :: Char -> Shape -> Shape
unary operator (Shape x) = Shape (operator : x)

instance Functor Trace where
  fmap f (Trace s x) = Trace (unary 'f' s) (f x)
  x <$ Trace s _ = Trace (unary '$' s) x

instance Applicative Trace where
  pure = Trace (Shape "p")
  Trace s f <*> Trace t x = Trace (binary '*' s t) (f x)
  liftA2 f (Trace s x) (Trace t y) = Trace (binary 'L' s t) (f x y)
  Trace s _ *> Trace t y = Trace (binary '}' s t) y
  Trace s x <* Trace t _ = Trace (binary '{' s t) x

instance Monad Trace where
  return = Trace (Shape "r")
  Trace s x >>= k = case k x of Trace t y -> Trace (binary '>' s t) y
  Trace s _ >> Trace t y = Trace (binary ';' s t) y

traced :: Int -> Trace Int
traced x = Trace (leaf x) (x + 1)

-- | Records choices too, and so has no value.
newtype Choice a = Choice Shape

instance Show (Choice a) where
  show (Choice shape) = show shape

instance Functor Choice where
  fmap _ (Choice s) = Choice (unary 'f' s)

instance Applicative Choice where
  pure _ = Choice (Shape "p")
  Choice s <*> Choice t = Choice (binary '*' s t)

instance Alternative Choice where
  empty = Choice (Shape "0")
  Choice s <|> Choice t = Choice (binary '|' s t)
  some (Choice s) = Choice (unary 's' s)
  many (Choice s) = Choice (unary 'm' s)

instance Monad Choice where
  Choice s >>= _ = Choice (unary '>' s)

instance MonadPlus Choice where
  mzero = Choice (Shape "z")
  mplus (Choice s) (Choice t) = Choice (binary '+' s t)

choice :: Int -> Choice Int
choice = Choice . leaf

-- | Each method looks at other elements.
data Window a = Window [a]

window :: Int -> Window a -> [a]
window start (Window xs) = take 2 (drop start xs)

instance Functor Window where
  fmap f (Window xs) = Window (map f xs)

instance Foldable Window where
  fold = fold . window 0
  foldMap f = foldMap f . window 1
  foldMap' f = foldMap' f . window 2
  foldr f z = foldr f z . window 3
  foldr' f z = foldr f z . window 4
  foldl f z = foldl f z . window 5
  foldl' f z = foldl f z . window 6
  toList = window 7
  null _ = True
  length _ = 9
  sum = sum . window 8
  product = product . window 9
  elem x = elem x . window 10
  foldr1 f = foldr1 f . window 11
  foldl1 f = foldl1 f . window 12
  maximum = maximum . window 13
  minimum = minimum . window 14

wholeWindow :: Window Int
wholeWindow = Window [0 .. 15]

-- | What each method and function of Data.Foldable sees.
foldings :: (Functor t, Foldable t) => t Int -> [String]
foldings xs =
  [ show (fold shapes), show (foldMap leaf xs), show (foldMap' leaf xs), show (foldr (<>) 0 shapes)
  , show (foldr' (<>) 0 shapes), show (foldl (<>) 0 shapes), show (foldl' (<>) 0 shapes), show (toList xs)
  , show (null xs, length xs), show (sum shapes, product shapes), show (filter (`elem` xs) [0 .. 15]) ]
  where
    shapes = fmap leaf xs

-- | The same for those that need an element.
foldings1 :: (Functor t, Foldable t) => t Int -> [String]
foldings1 xs = [show (foldr1 (<>) shapes), show (foldl1 (<>) shapes), show (maximum xs, minimum xs)]
  where
    shapes = fmap leaf xs
