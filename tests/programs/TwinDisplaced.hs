{-# LANGUAGE MultiParamTypeClasses, FlexibleContexts, FlexibleInstances, UndecidableInstances #-}
-- A given whose superclasses are twins in Coq, beside an instance that fits too.
module TwinDisplaced (result) where

class Has a e where
  get :: e -> a

class (Has Int e, Has Integer e) => Both e where
  total :: e -> Integer

instance Has Int Bool where
  get _ = 1

instance Has Integer Bool where
  get _ = 20

instance (Has Int e, Has Integer e) => Both e where
  total e = toInteger (get e :: Int) + get e

twice :: Both e => e -> Integer
twice e = 2 * total e

result :: [Integer]
result = [twice True]
