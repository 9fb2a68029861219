{-# LANGUAGE NoImplicitPrelude #-}
-- | The types that the language itself refers to.
module GHC.Types
  ( Bool (..), Ordering (..), Char, Int, Word, Float, Double, IO
  , Coercible, Type, Constraint
  , module Omitted
  ) where

data Bool = False | True

data Ordering = LT | EQ | GT

data Char

data Int

data Word

data Float

data Double

data IO a

class Coercible a b
