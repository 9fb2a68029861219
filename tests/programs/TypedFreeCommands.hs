{-# LANGUAGE GADTs, RankNTypes #-}
module TypedFreeCommands (result) where

import Control.Monad (ap, liftM, replicateM, unless)

data Command a where
  Get :: Command Integer
  Put :: Integer -> Command ()

data Program a = Done a | Ask (Integer -> Program a) | Say Integer (Program a)

instance Functor Program where fmap = liftM
instance Applicative Program where { pure = Done; (<*>) = ap }
instance Monad Program where
  Done a >>= k = k a
  Ask f >>= k = Ask (\n -> f n >>= k)
  Say n p >>= k = Say n (p >>= k)

perform :: Command a -> Program a
perform Get = Ask Done
perform (Put n) = Say n (Done ())

run :: [Integer] -> Program a -> ([Integer], Maybe a)
run _ (Done a) = ([], Just a)
run (n : ns) (Ask f) = run ns (f n)
run [] (Ask _) = ([], Nothing)
run ns (Say n p) = let (out, r) = run ns p in (n : out, r)

newtype Cont r a = Cont { runCont :: (a -> r) -> r }
instance Functor (Cont r) where fmap f m = Cont $ \k -> runCont m (k . f)
instance Applicative (Cont r) where
  pure a = Cont ($ a)
  f <*> v = Cont $ \k -> runCont f $ \g -> runCont v (k . g)
instance Monad (Cont r) where m >>= f = Cont $ \k -> runCont m (\a -> runCont (f a) k)

callCC :: ((a -> Cont r b) -> Cont r a) -> Cont r a
callCC f = Cont $ \k -> runCont (f (\a -> Cont (\_ -> k a))) k

safeProduct :: [Integer] -> Integer
safeProduct xs = flip runCont id $ callCC $ \exit -> do
  mapM_ (\x -> unless (x /= 0) (exit (-1))) xs
  return (product xs)

result :: [Integer]
result = out ++ maybe [] id answer ++ map safeProduct [[2, 3], [4, 0, 5]]
  where
    (out, answer) = run [5, 6, 7] $ do
      ns <- replicateM 2 (perform Get)
      mapM_ (perform . Put . (* 10)) ns
      (: ns) <$> perform Get
