{-# LANGUAGE GADTs, KindSignatures, StandaloneDeriving, TypeOperators #-}
module TypedTypedStack (result) where

import Data.Kind (Type)

data Code :: Type -> Type -> Type where
  Push :: Integer -> Code s (Integer, s)
  Add :: Code (Integer, (Integer, s)) (Integer, s)
  Dup :: Code (a, s) (a, (a, s))
  IsZero :: Code (Integer, s) (Bool, s)
  Branch :: Code s t -> Code s t -> Code (Bool, s) t
  (:>>) :: Code s t -> Code t u -> Code s u
infixr 1 :>>

run :: Code s t -> s -> t
run (Push n) s = (n, s)
run Add (a, (b, s)) = (a + b, s)
run Dup (a, s) = (a, (a, s))
run IsZero (n, s) = (n == 0, s)
run (Branch t e) (c, s) = if c then run t s else run e s
run (f :>> g) s = run g (run f s)

size :: Code s t -> Integer
size (f :>> g) = size f + size g
size (Branch f g) = 1 + max (size f) (size g)
size _ = 1

data Ty a where
  TInt :: Ty Integer
  TList :: Ty a -> Ty [a]
  TMaybe :: Ty a -> Ty (Maybe a)

data a :~: b where Refl :: a :~: a

same :: Ty a -> Ty b -> Maybe (a :~: b)
same TInt TInt = Just Refl
same (TList a) (TList b) = case same a b of { Just Refl -> Just Refl; Nothing -> Nothing }
same (TMaybe a) (TMaybe b) = do { Refl <- same a b; return Refl }
same _ _ = Nothing

data Dynamic where Dynamic :: Ty a -> a -> Dynamic

cast :: Ty a -> Dynamic -> Maybe a
cast want (Dynamic have v) | Just Refl <- same have want = Just v
cast _ _ = Nothing

zero :: Ty a -> a
zero t = case t of
  TInt -> 0
  TList e -> [zero e]
  TMaybe _ -> Nothing

result :: [Integer]
result = [fst (run (program n) ()) | n <- [0, 4]] ++ [size (program 1)]
      ++ concat [maybe [-1] id (cast (TList TInt) d) | d <- [Dynamic TInt 3, Dynamic (TList TInt) [4, 5]]] ++ concat (zero (TList (TList TInt)))
  where program n = Push n :>> Dup :>> IsZero :>> Branch (Push 100 :>> Add) (Dup :>> Add)
