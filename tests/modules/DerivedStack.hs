{-# LANGUAGE DeriveTraversable, FlexibleContexts, FlexibleInstances, FunctionalDependencies, GADTs,
             GeneralizedNewtypeDeriving, StandaloneDeriving, UndecidableInstances #-}
module DerivedStack (result) where

import Data.List.NonEmpty (NonEmpty (..))
import Text (codes, flags)

newtype StateT s m a = StateT { runStateT :: s -> m (a, s) } deriving Functor
instance Monad m => Applicative (StateT s m) where
  pure a = StateT (\s -> return (a, s))
  f <*> x = f >>= \g -> fmap g x
instance Monad m => Monad (StateT s m) where
  m >>= k = StateT (\s -> runStateT m s >>= \(a, t) -> runStateT (k a) t)

class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()
instance Monad m => MonadState s (StateT s m) where
  get = StateT (\s -> return (s, s))
  put s = StateT (\_ -> return ((), s))

newtype App m a = App (StateT Integer m a) deriving (Functor, Applicative, Monad, MonadState Integer)

data Term a where
  Number :: Int -> Term Int
  Truth :: Bool -> Term Bool
  If :: Term Bool -> Term a -> Term a -> Term a
deriving instance Eq (Term a)
deriving instance Show (Term a)

data Perfect a = Tip a | Double (Perfect (a, a)) deriving (Eq, Show, Functor, Foldable)
data Knot = Tuple (Int, Knot) | Choice (Either Knot Int) | Several (NonEmpty Knot) | End
  deriving (Eq, Ord, Show)

tick :: MonadState Integer m => m Integer
tick = get >>= put . (+ 1) >> get

result :: [Integer]
result =
  [ case (*) <$> tick <*> tick of App m -> maybe 0 fst (runStateT m 4)
  , sum (fmap (+ 1) (Double (Tip (1, 2))))
  , flags [term 1 == term 1, term 1 == term 2, Several (End :| []) < Several (End :| [End])]
  ] ++ codes [show (term (-2)), show (Double (Tip ('a', 'b'))), show (Several (End :| [Choice (Left (Tuple (2, End)))]))]
  where term n = If (Truth True) (Number 1) (Number n)
