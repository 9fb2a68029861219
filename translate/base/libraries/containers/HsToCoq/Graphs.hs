{-# LANGUAGE StandaloneDeriving #-}
-- | The instances for SCC that few programs use. They come with every import of Data.Graph.
module HsToCoq.Graphs () where

import Control.DeepSeq (NFData)
import Data.Functor.Classes
import Data.Graph
import HsToCoq.Trees ()

instance Eq1 SCC where
  liftEq same (AcyclicSCC x) (AcyclicSCC y) = same x y
  liftEq same (CyclicSCC xs) (CyclicSCC ys) = liftEq same xs ys
  liftEq _ _ _ = False

instance Show1 SCC where
  liftShowsPrec one _ precedence (AcyclicSCC x) = showsUnaryWith one "AcyclicSCC" precedence x
  liftShowsPrec _ several precedence (CyclicSCC xs) = showsUnaryWith (\_ -> several) "CyclicSCC" precedence xs

instance NFData a => NFData (SCC a)

deriving instance Read a => Read (SCC a)
