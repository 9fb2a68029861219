{-# LANGUAGE FlexibleContexts, NoImplicitPrelude, PolyKinds, StandaloneDeriving, UndecidableInstances #-}
-- | Show for Either, fractions and the wrappers.
module HsToCoq.Instances.Show () where

import Data.Either
import Data.Functor.Const
import Data.Functor.Identity
import Data.Monoid
import Data.Ord
import Data.Proxy
import GHC.Base
import GHC.Num
import GHC.Real
import GHC.Show

deriving instance (Show a, Show b) => Show (Either a b)
deriving instance Show (Proxy t)
deriving instance Show All
deriving instance Show Any
deriving instance Show a => Show (Dual a)
deriving instance Show a => Show (Sum a)
deriving instance Show a => Show (Product a)
deriving instance Show a => Show (First a)
deriving instance Show a => Show (Last a)
deriving instance Show (f a) => Show (Alt f a)
deriving instance Show (f a) => Show (Ap f a)

-- | A constructor and its one argument, without the field's name.
showsApplied :: Int -> String -> ShowS -> ShowS
showsApplied precedence name argument =
  showParen (precedence > appPrec) (showString name . showSpace . argument)

instance Show a => Show (Identity a) where
  showsPrec precedence (Identity x) = showsApplied precedence "Identity" (showsPrec appPrec1 x)

instance Show a => Show (Const a b) where
  showsPrec precedence (Const x) = showsApplied precedence "Const" (showsPrec appPrec1 x)

instance Show a => Show (Down a) where
  showsPrec precedence (Down x) = showsApplied precedence "Down" (showsPrec appPrec1 x)

instance Show (Ratio a) where
  showsPrec precedence ratio = case rawParts ratio of
    (n, d) -> showParen (precedence > ratioPrec) $
      showsPrec ratioPrec1 n . showString " % " . showsPrec ratioPrec1 d
