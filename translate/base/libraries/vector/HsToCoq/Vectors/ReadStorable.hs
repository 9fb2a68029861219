-- | Read for storable vectors. It comes with every import of Data.Vector.Storable.
module HsToCoq.Vectors.ReadStorable () where

import Data.Vector.Storable (Vector, fromList)
import GHC.Read

instance Read a => Read (Vector a) where
  readPrec = fmap fromList readPrec
  readListPrec = list readPrec
