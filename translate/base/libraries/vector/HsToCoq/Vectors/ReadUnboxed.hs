-- | Read for unboxed vectors. It comes with every import of Data.Vector.Unboxed.
module HsToCoq.Vectors.ReadUnboxed () where

import Data.Vector.Unboxed (Vector, fromList)
import GHC.Read

instance Read a => Read (Vector a) where
  readPrec = fmap fromList readPrec
  readListPrec = list readPrec
