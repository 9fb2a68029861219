{-# LANGUAGE GADTs #-}
module Path where
import Control.Category
import Prelude hiding (id, (.))
data Path c a b where
  Stay :: Category c => Path c a a
  Step :: c a b -> Path c a b
walk :: Path c a b -> c a b
walk Stay = id
walk (Step f) = f
ends :: [Int]
ends = map ((`walk` 0) . Step) [(+ 1), negate]
