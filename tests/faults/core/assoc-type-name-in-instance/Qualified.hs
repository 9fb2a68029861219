{-# LANGUAGE TypeFamilies, TypeOperators, MultiParamTypeClasses #-}
module Qualified where
import Left (Store (Key))
import qualified Right as R
import qualified Absent as A
class Pairing a b where
  type a :+: b
  data Slot a b
  type Key a
  type instance Key a = Integer
instance R.Lock Char where
  type Key Char = Bool
instance Store Char where
  type instance Key Char = Integer
instance Pairing Bool Char where
  type Bool :+: Char = Integer
  newtype Slot Bool Char = Slot Integer
instance A.Vault Bool where
  type Key Bool = Char
  data Hinge Bool = Hinge
twice :: Integer -> Integer
twice = (* 2)
