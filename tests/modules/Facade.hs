{-# LANGUAGE PatternSynonyms #-}
module Facade (module S, module Facade, L.sortOn) where

import qualified Data.List as L
import Shapes as S hiding (result, (|>))

lookup :: Integer -> Integer
lookup = negate

result :: [Integer]
result = [Facade.lookup 1]
