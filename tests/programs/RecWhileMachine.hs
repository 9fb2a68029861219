{-# LANGUAGE LambdaCase #-}
module RecWhileMachine (result) where

import Control.Monad (ap, liftM, when)
import Data.Maybe (fromMaybe)

data Expr = Lit Integer | Ref String | Op (Integer -> Integer -> Integer) Expr Expr
data Stmt = String := Expr | While Expr [Stmt] | Print Expr
infix 1 :=

data Machine = Machine { store :: [(String, Integer)], output :: [Integer] }
newtype Run a = Run (Machine -> (a, Machine))

instance Functor Run where fmap = liftM
instance Applicative Run where { pure a = Run (\m -> (a, m)); (<*>) = ap }
instance Monad Run where
  Run first >>= next = Run $ \m -> let (a, m') = first m; Run second = next a in second m'

modify :: (Machine -> Machine) -> Run ()
modify f = Run (\m -> ((), f m))

eval :: Expr -> Run Integer
eval = \case
  Lit n -> pure n
  Ref name -> Run (\m -> (fromMaybe 0 (lookup name (store m)), m))
  Op f a b -> f <$> eval a <*> eval b

exec :: Stmt -> Run ()
exec (name := e) = eval e >>= \v -> modify (\m -> m { store = (name, v) : store m })
exec (Print e) = eval e >>= \v -> modify (\m -> m { output = v : output m })
exec loop@(While condition body) = do
  v <- eval condition
  when (v /= 0) $ mapM_ exec body >> exec loop

result :: [Integer]
result = reverse (output (snd (run (Machine [] []))))
  where
    Run run = mapM_ exec
      [ "a" := Lit 1071, "b" := Lit 462
      , While (Ref "b") ["t" := Op mod (Ref "a") (Ref "b"), "a" := Ref "b", "b" := Ref "t", Print (Ref "a")]
      , Print (Op (-) (Ref "unset") (Ref "a")) ]
