{-# LANGUAGE ConstraintKinds, FlexibleInstances, GADTs, MultiParamTypeClasses #-}
module Preserved where
import Data.Ratio (Ratio)
data Has c = c => Has
class Preserves p f where
  preserved :: Has (p a) -> Has (p (f a))
instance Preserves Eq [] where preserved Has = Has
instance Preserves Eq Ratio where preserved Has = Has
instance Preserves Bounded ((,) ()) where preserved Has = Has
lists :: Has (Eq [Int])
lists = preserved (Has :: Has (Eq Int))
