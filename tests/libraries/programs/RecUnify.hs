{-# LANGUAGE FlexibleContexts #-}
module RecUnify (result) where

import Control.Monad.Except
import Control.Monad.State
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet

data Term = V Int | F String [Term] deriving (Eq, Show)

type Unify = StateT (IntMap.IntMap Term) (Either String)

vars :: Term -> IntSet.IntSet
vars (V v) = IntSet.singleton v
vars (F _ args) = IntSet.unions (map vars args)

resolve :: Term -> Unify Term
resolve t@(V v) = gets (IntMap.lookup v) >>= maybe (pure t) resolve
resolve (F f args) = F f <$> mapM resolve args

unify :: Term -> Term -> Unify ()
unify a b = do
  a' <- resolve a
  b' <- resolve b
  case (a', b') of
    _ | a' == b' -> pure ()
    (V v, t) -> bind v t
    (t, V v) -> bind v t
    (F f xs, F g ys) | f == g && length xs == length ys -> zipWithM_ unify xs ys
    _ -> throwError "clash"
  where bind v t = if v `IntSet.member` vars t then throwError "occurs" else modify (IntMap.insert v t)

result :: [Integer]
result = [toInteger (length (show (execStateT (unify a b) mempty))) | (a, b) <- pairs]
  where pairs = [(F "f" [V 1, V (-2)], F "f" [F "g" [V (-2)], F "a" []]), (V 1, F "g" [V 1]), (F "a" [], F "b" [])]
