{-# LANGUAGE FlexibleContexts, NoImplicitPrelude, PolyKinds, StandaloneDeriving, UndecidableInstances #-}
-- | Read for fractions and the wrappers.
module HsToCoq.Instances.Read () where

import Data.Functor.Const
import Data.Functor.Identity
import Data.Monoid
import Data.Ord
import Data.Proxy
import GHC.Base
import GHC.Read
import GHC.Real
import GHC.Unicode
import Text.ParserCombinators.ReadPrec

deriving instance Read Void
deriving instance Read GeneralCategory
deriving instance Read (Proxy t)
deriving instance Read All
deriving instance Read Any
deriving instance Read a => Read (Dual a)
deriving instance Read a => Read (Sum a)
deriving instance Read a => Read (Product a)
deriving instance Read a => Read (First a)
deriving instance Read a => Read (Last a)
deriving instance Read (f a) => Read (Alt f a)
deriving instance Read (f a) => Read (Ap f a)

instance (Integral a, Read a) => Read (Ratio a) where
  readPrec = parens $ prec ratioPrec $
    readArgument readPrec $ \n -> readWords "%" $ readArgument readPrec $ \d -> readResult (n % d)
  readListPrec = list readPrec
  {-# FACT readsPrec, readList, readPrec, readListPrec :: partial "it divides by zero if it reads `1 % 0`" #-}

-- | A constructor and its one argument, without the field's name.
readsApplied :: Read a => String -> (a -> b) -> Int -> ReadS b
readsApplied name wrap precedence = readParen (precedence > 10) $ \input ->
  [(wrap x, rest) | (word, after) <- lex input, word == name, (x, rest) <- readsPrec 11 after]

instance Read a => Read (Identity a) where
  readsPrec = readsApplied "Identity" Identity

instance Read a => Read (Const a b) where
  readsPrec = readsApplied "Const" Const

instance Read a => Read (Down a) where
  readsPrec = readsApplied "Down" Down
