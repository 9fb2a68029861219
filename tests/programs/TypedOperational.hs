{-# LANGUAGE GADTs, RankNTypes #-}
module TypedOperational (result) where

import Control.Monad (ap, forM, liftM)

data Program a where
  Return :: a -> Program a
  Bind :: Program b -> (b -> Program a) -> Program a
  Tick :: Program Integer

instance Functor Program where fmap = liftM
instance Applicative Program where { pure = Return; (<*>) = ap }
instance Monad Program where (>>=) = Bind

run :: Program a -> Integer -> (a, Integer)
run (Return a) n = (a, n)
run (Bind m k) n = case run m n of (b, n') -> run (k b) n'
run Tick n = (n, n + 1)

newtype Logic m a = Logic { runLogic :: forall r. (a -> m r -> m r) -> m r -> m r }

instance Functor (Logic m) where fmap f m = Logic (\yield -> runLogic m (yield . f))
instance Applicative (Logic m) where { pure a = Logic (\yield -> yield a); (<*>) = ap }
instance Monad (Logic m) where m >>= k = Logic (\yield -> runLogic m (\a -> runLogic (k a) yield))

choose :: [a] -> Logic m a
choose xs = Logic (\yield stop -> foldr yield stop xs)

observe :: Applicative m => Logic m a -> m [a]
observe m = runLogic m (fmap . (:)) (pure [])

newtype Church = Church (forall a. (a -> a) -> a -> a)

suc :: Church -> Church
suc (Church n) = Church (\f -> f . n f)

add :: Church -> Church -> Church
add (Church m) = m suc

result :: [Integer]
result = fst (run (forM [1, 2, 3] (\k -> (* k) <$> Tick)) 5)
      ++ maybe [] id (observe (do { a <- choose [1, 2]; b <- choose [10, 20]; return (a + b) }))
      ++ case add two two of Church n -> [n (+ 1) 0]
  where two = suc (suc (Church (const id)))
