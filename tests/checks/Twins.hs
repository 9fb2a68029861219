{-# LANGUAGE MultiParamTypeClasses, FlexibleContexts #-}
module Twins where

class Has a e where
  get :: e -> a

first :: Integer
first = 1 + 2

both :: (Has Int e, Has Integer e) => e -> (Int, Integer)
both e = (get e, get e)

twice :: Num a => a -> a
twice x = x + x
