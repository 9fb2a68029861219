{-# LANGUAGE GADTs, PolyKinds, RankNTypes #-}
module Kinds where

data Phantom f a = Phantom Int

data Tagged t = Tagged { tagged :: Bool }

data Tag a i = Tag a

data Box a = Box a

data Crate a = Crate a

type Small = Bool

data Pair = Pair (Int, Bool)

class Monoidal a where
  unit :: a
  merge :: a -> a -> a

instance Monoidal Bool where
  unit = False
  merge = (||)

ignore :: forall a b. a -> a
ignore x = x

newtype Counter = MkCounter Int

zero :: Counter
zero = MkCounter 0

value :: Counter -> Int
value (MkCounter n) = n
