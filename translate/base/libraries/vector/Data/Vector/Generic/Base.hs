{-# LANGUAGE MultiParamTypeClasses #-}
-- | What all kinds of vector have in common: a list of elements, of whatever type.
module Data.Vector.Generic.Base (Listed (..), Vector, convert, module Omitted) where

class Listed v where
  elements :: v a -> [a]
  fromElements :: [a] -> v a

class Listed v => Vector v a

convert :: (Listed v, Listed w) => v a -> w a
convert v = fromElements (elements v)
