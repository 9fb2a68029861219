-- | Read for boxed vectors. It comes with every import of Data.Vector.
module HsToCoq.Vectors.ReadBoxed () where

import Data.Vector (Vector, fromList)
import GHC.Read

instance Read a => Read (Vector a) where
  readPrec = fmap fromList readPrec
  readListPrec = list readPrec
