{-# LANGUAGE DataKinds, GADTs, PolyKinds, RankNTypes, TypeFamilies, TypeOperators #-}
module Lists where
import Data.Kind (Constraint, Type)
type family Shaped (h :: (k -> Type) -> l -> Type) :: l -> Constraint
class Mapped (h :: (k -> Type) -> l -> Type) where
  mapped :: Shaped h xs => (forall a. f a -> g a) -> h f xs -> h g xs
data Row :: (k -> Type) -> [k] -> Type where
  End :: Row f '[]
  More :: f x -> Row f xs -> Row f (x ': xs)
same :: h f xs -> h f xs
same x = x
row :: Row Maybe xs -> Row Maybe xs
row = same
flatten :: (Mapped h, Shaped h xs) => h Maybe xs -> h [] xs
flatten = mapped (maybe [] pure)
