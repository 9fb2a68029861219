{-# LANGUAGE KindSignatures, NoImplicitPrelude, PolyKinds #-}
-- | Categories.
module Control.Category (Category (..), (<<<), (>>>)) where

import qualified GHC.Base as Base
import GHC.Types

infixr 9 .
infixr 1 <<<, >>>

{-# FACT type Category :: fixed-universe #-}
class Category (cat :: k -> k -> Type) where
  id :: cat a a
  (.) :: cat b c -> cat a b -> cat a c

instance Category (->) where
  id = Base.id
  (.) = (Base..)

(<<<) :: Category cat => cat b c -> cat a b -> cat a c
g <<< f = g . f

(>>>) :: Category cat => cat a b -> cat b c -> cat a c
f >>> g = g . f
