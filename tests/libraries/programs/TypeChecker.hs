{-# LANGUAGE FlexibleContexts, LambdaCase #-}
module TypeChecker (result) where

import Control.Monad (unless)
import Control.Monad.Except
import Control.Monad.Reader
import Data.Map (Map)
import qualified Data.Map as Map

data Type = TInt | TBool | Type :-> Type deriving (Eq, Show)
data Expr = Lit Int | Yes | Var String | Lam String Type Expr | App Expr Expr | If Expr Expr Expr
data Problem = Unbound String | Mismatch Type Type | NotFunction Type deriving Show

type Check = ReaderT (Map String Type) (Except Problem)

expect :: MonadError Problem m => Type -> Type -> m ()
expect wanted found = unless (wanted == found) $ throwError (Mismatch wanted found)

infer :: Expr -> Check Type
infer = \case
  Lit _ -> pure TInt
  Yes -> pure TBool
  Var x -> asks (Map.lookup x) >>= maybe (throwError (Unbound x)) pure
  Lam x t body -> (t :->) <$> local (Map.insert x t) (infer body)
  App f a -> infer f >>= \case
    from :-> to -> to <$ (expect from =<< infer a)
    other -> throwError (NotFunction other)
  If c a b -> do
    expect TBool =<< infer c
    t <- infer a
    expect t =<< infer b
    return t

result :: [Integer]
result = map (sum . map (toInteger . fromEnum) . show . runExcept . flip runReaderT Map.empty . infer)
  [Lam "x" TInt (Var "x"), App (Lit 1) Yes, Var "y", If Yes (Lit 1) Yes, App (Lam "b" TBool (If (Var "b") (Lit 1) (Lit 2))) Yes]
