-- | The instances for boxed vectors that few programs use. They come with every import of Data.Vector.
module HsToCoq.Vectors () where

import Control.Monad.Zip (MonadZip (..))
import Data.Functor.Classes (Eq1 (..), Ord1 (..), Show1 (..))
import Data.Vector (Vector, toList, unzip, zipWith)
import HsToCoq.Vectors.ReadBoxed ()
import Prelude ()

instance MonadZip Vector where
  mzipWith = zipWith
  munzip = unzip

instance Eq1 Vector where
  liftEq same v w = liftEq same (toList v) (toList w)

instance Ord1 Vector where
  liftCompare order v w = liftCompare order (toList v) (toList w)

instance Show1 Vector where
  liftShowsPrec _ several _ v = several (toList v)
