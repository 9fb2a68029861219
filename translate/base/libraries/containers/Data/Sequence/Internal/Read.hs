{-# LANGUAGE StandaloneDeriving #-}
-- | Read for sequences and their views.
module Data.Sequence.Internal.Read () where

import Data.Sequence.Internal (Seq, ViewL (..), ViewR (..), fromList)
import GHC.Read
import Text.ParserCombinators.ReadPrec (prec)

instance Read a => Read (Seq a) where
  readPrec = parens (prec 10 (readWords "fromList" (fmap fromList readPrec)))
  readListPrec = list readPrec

deriving instance Read a => Read (ViewL a)
deriving instance Read a => Read (ViewR a)
