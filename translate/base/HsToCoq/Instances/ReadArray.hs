{-# LANGUAGE NoImplicitPrelude #-}
-- | Read for arrays. Data.Array makes it visible.
module HsToCoq.Instances.ReadArray (readArrayWith) where

import GHC.Arr
import GHC.Base
import GHC.Num ()
import GHC.Read
import Text.ParserCombinators.ReadPrec (ReadPrec, prec)

-- | Reads the text of an array of any kind, given that kind's `array`.
readArrayWith :: (Read i, Read e) => ((i, i) -> [(i, e)] -> a) -> ReadPrec a
readArrayWith make = parens $ prec 10 $ readWords "array" $
  readArgument readPrec (\limits -> readArgument readPrec (\given -> readResult (make limits given)))

instance (Ix i, Read i, Read e) => Read (Array i e) where
  readPrec = readArrayWith array
  readListPrec = list readPrec
