{-# LANGUAGE DeriveTraversable #-}
module TypedLambdaCalculus (result) where

import Control.Monad (ap)
import Data.Foldable (toList)

data Term a = Var a | App (Term a) (Term a) | Lam (Term (Maybe a))
  deriving (Eq, Show, Functor, Foldable, Traversable)

instance Applicative Term where
  pure = Var
  (<*>) = ap

instance Monad Term where
  Var a >>= f = f a
  App s t >>= f = App (s >>= f) (t >>= f)
  Lam b >>= f = Lam (b >>= maybe (Var Nothing) (fmap Just . f))

lam :: Eq a => a -> Term a -> Term a
lam v b = Lam (fmap (\w -> if v == w then Nothing else Just w) b)

develop :: Term a -> Term a
develop (App s t) = case develop s of
  Lam b -> b >>= maybe (develop t) Var
  s' -> App s' (develop t)
develop (Lam b) = Lam (develop b)
develop t = t

size :: Term a -> Integer
size (Var _) = 1
size (App s t) = 1 + size s + size t
size (Lam b) = 1 + size b

closed :: Term a -> Maybe (Term b)
closed = traverse (const Nothing)

data Perfect a = One a | Double (Perfect (a, a)) deriving (Functor, Foldable)

result :: [Integer]
result = [size t, size (develop t), toInteger (length (show (develop t))), if develop t == Var 7 then 1 else 0] ++ toList t
      ++ [maybe 0 size (closed u) | u <- [k, t]] ++ toList (succ <$> Double (Double (One ((1, 2), (3, 4)))))
  where
    k = lam 0 (lam 1 (Var 0))
    t = App (App k (Var 7)) (Var 8)
