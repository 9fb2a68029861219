{-# LANGUAGE FlexibleInstances, NoImplicitPrelude #-}
-- | Overloaded string literals.
module Data.String (String, IsString (..), lines, words, unlines, unwords) where

import Data.OldList
import GHC.Base

class IsString a where
  fromString :: String -> a
  {-# FACT fromString :: computes packing #-}

instance IsString [Char] where
  fromString text = text
