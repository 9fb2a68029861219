{-# LANGUAGE NoImplicitPrelude #-}
-- | The types that the language itself refers to.
module GHC.Types
  ( Bool (..), Ordering (..), Char, Int, Word, Float, Double, IO, List
  , Coercible, Type, Constraint
  , module Omitted
  ) where

data Bool = False | True
{-# FACT type Bool :: number "exact 0 1" #-}

data Ordering = LT | EQ | GT
{-# FACT type Ordering :: number "exact 0 2" #-}

type List = []
{-# FACT type List :: recent #-}

data Char
{-# FACT type Char :: number "exact 0 1114111" #-}

data Int
{-# FACT type Int :: number "machine -9223372036854775808 9223372036854775807" #-}

data Word
{-# FACT type Word :: number "machine 0 18446744073709551615" #-}

data Float

data Double

data IO a
{-# FACT type Float, type Double, type IO :: has-default #-}

class Coercible a b
