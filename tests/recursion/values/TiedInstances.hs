{-# LANGUAGE DeriveTraversable #-}
-- Instances that are used by their own methods.
module TiedInstances (result) where

import Control.Monad (ap, liftM, liftM2)
import Data.Foldable (toList)
import Data.List (intercalate)
import Data.List.NonEmpty (NonEmpty (..))
import Data.Traversable (fmapDefault, foldMapDefault)

data Rose a = Rose a [Rose a] deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

data Value
  = Number Integer
  | Pair (Value, Value)
  | Record [(String, Value)]
  | Choice (Either Value (Maybe Value))
  | Nested (Rose Value)
  | Many (NonEmpty Value)
  deriving (Eq, Ord, Show)

data Tree a = Leaf | Node (Tree a) a (Tree a)

instance Functor Tree where fmap = fmapDefault
instance Foldable Tree where foldMap = foldMapDefault
instance Traversable Tree where
  traverse _ Leaf = pure Leaf
  traverse f (Node l x r) = Node <$> traverse f l <*> f x <*> traverse f r

data Free a = Done a | Step Integer (Free a)

instance Monad Free where
  return = Done
  Done a >>= k = k a
  Step n rest >>= k = Step n (rest >>= k)
instance Functor Free where fmap = liftM
instance Applicative Free where
  pure = return
  (<*>) = ap

steps :: Free Integer -> [Integer]
steps (Done n) = [n]
steps (Step n rest) = n : steps rest

class Weigh a where
  weigh :: a -> Integer
  weighAll :: [a] -> Integer
  weighAll = sum . map weigh

instance Weigh Integer where weigh = id
instance Weigh a => Weigh [a] where weigh = weighAll
instance (Weigh a, Weigh b) => Weigh (a, b) where weigh (a, b) = weigh a + 2 * weigh b

data Parcel = Item Integer | Box [(Integer, Parcel)] | Crate [Parcel]

doubled :: Weigh a => Integer -> [a] -> Integer
doubled k [] = k
doubled k (x : xs) = 2 * weigh x + doubled k xs

instance Weigh Parcel where
  weigh (Item n) = weigh n
  weigh (Box ps) = weigh ps
  weigh (Crate ps) = doubled 3 ps + each ps
    where each qs = sum (map weigh qs)

data Poly = Poly [Integer]

instance Num Poly where
  Poly as + Poly bs = Poly (plus as bs)
    where
      plus [] ys = ys
      plus xs [] = xs
      plus (x : xs) (y : ys) = x + y : plus xs ys
  Poly as * Poly bs = sum [Poly (replicate i 0 ++ map (a *) bs) | (i, a) <- zip [0 ..] as]
  negate p = fromInteger (-1) * p
  fromInteger n = Poly [n]
  abs = id
  signum _ = 1

data Doc = Text String | Group [Doc]

instance Show Doc where
  show (Text s) = s
  show (Group ds) = intercalate "+" (map show ds)

instance Semigroup Doc where a <> b = Group [a, b]
instance Monoid Doc where
  mempty = Text ""
  mconcat ds = foldr (<>) mempty ds

copied :: Rose Integer -> Maybe (Rose Integer)
copied = traverse Just

result :: [Integer]
result =
  [toInteger (fromEnum (compare a b)) + (if a == b then 10 else 0) | a <- values, b <- values]
    ++ map (toInteger . length . show) values
    ++ toList (fmap (* 2) tree) ++ [sum tree, sum (fmap (+ 1) rose)] ++ maybe [] toList (copied rose)
    ++ steps (liftM2 (+) (Step 1 (Done 2)) ((* 3) <$> Step 4 (pure 5)) <* Step 6 (Done ()))
    ++ [weigh (Crate [Item 1, Box [(2, Item 3), (4, Crate [])]])]
    ++ (case (Poly [1, 1] * Poly [1, 2] - 3) of Poly cs -> cs)
    ++ [toInteger (length (show (mconcat [Text "ab", Text "c"])))]
  where
    tree :: Tree Integer
    tree = Node (Node Leaf 1 Leaf) 2 (Node Leaf 3 Leaf)
    rose :: Rose Integer
    rose = Rose 1 [Rose 2 [], Rose 3 [Rose 4 []]]
    values =
      [ Pair (Number 1, Record [("a", Number 2)]), Pair (Number 1, Record [("a", Number 3)])
      , Choice (Right (Just (Number 1))), Nested (Rose (Number 1) [Rose (Number 2) []]), Many (Number 1 :| [Number 2]) ]
