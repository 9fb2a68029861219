{-# LANGUAGE InstanceSigs, ScopedTypeVariables #-}
module TypedContinuations (result) where

import Control.Monad (ap, forM, when, zipWithM)
import Data.Functor ((<&>))

newtype Cont r a = Cont { runCont :: (a -> r) -> r }

instance Functor (Cont r) where
  fmap :: forall a b. (a -> b) -> Cont r a -> Cont r b
  fmap f m = m >>= done
    where
      done :: a -> Cont r b
      done = pure . f

instance Applicative (Cont r) where
  pure a = Cont ($ a)
  (<*>) = ap

instance Monad (Cont r) where
  Cont m >>= f = Cont $ \k -> m (\a -> runCont (f a) k)

callCC :: ((a -> Cont r b) -> Cont r a) -> Cont r a
callCC body = Cont $ \k -> runCont (body (\a -> Cont (const (k a)))) k

reset :: Cont a a -> Cont r a
reset m = pure (runCont m id)

shift :: ((a -> r) -> Cont r r) -> Cont r a
shift body = Cont (\k -> runCont (body k) id)

ratios :: [Integer] -> [Integer] -> Cont r [Integer]
ratios tops bottoms = callCC $ \abort ->
  let ratio a b = do
        when (b == 0) $ abort [a]
        return (a `div` b)
  in zipWithM ratio tops bottoms

result :: [Integer]
result = flip runCont id $ do
  fine <- ratios [10, -9] [3, 2]
  stopped <- ratios [10, 77, 5] [3, 0, 0]
  twice <- reset (shift (\k -> pure (k (k 5))) <&> (* 3))
  paths <- reset (forM [1, 2] (\n -> shift (\k -> pure (k n ++ k (-n)))))
  pure (fine ++ stopped ++ twice : paths ++ [((+) <*> (* 2)) 7, (do { a <- (+ 1); b <- (* a); pure (a - b) }) 4])
