{-# LANGUAGE GADTs, KindSignatures #-}
module TypedSchemaGadt (result) where

import Data.Kind (Type)

data Schema :: Type -> Type where
  Number :: Schema Integer
  Flag :: Schema Bool
  Both :: Schema a -> Schema b -> Schema (a, b)
  Many :: Schema a -> Schema [a]

data Same a b where
  Refl :: Same a a

data Value where
  Value :: Schema a -> a -> Value

flatten :: Schema a -> a -> [Integer]
flatten Number n = [n]
flatten Flag b = [if b then 1 else 0]
flatten (Both s t) (a, b) = flatten s a ++ flatten t b
flatten (Many s) xs = toInteger (length xs) : concatMap (flatten s) xs

blank :: Schema a -> a
blank Number = 0
blank Flag = False
blank (Both s t) = (blank s, blank t)
blank (Many s) = [blank s]

same :: Schema a -> Schema b -> Maybe (Same a b)
same Number Number = Just Refl
same Flag Flag = Just Refl
same (Many s) (Many t) = case same s t of
  Just Refl -> Just Refl
  Nothing -> Nothing
same _ _ = Nothing

cast :: Schema a -> Value -> a
cast wanted (Value actual x) = case same actual wanted of
  Just Refl -> x
  Nothing -> blank wanted

result :: [Integer]
result = concat [flatten s x | Value s x <- values] ++ map (cast Number) values ++ concatMap (cast (Many Number)) values
  where values = [Value Number 42, Value (Many Number) [7, 8], Value (Both Flag (Many Flag)) (True, [False, True])]
