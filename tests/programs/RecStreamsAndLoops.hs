module RecStreamsAndLoops (result) where

import Control.Monad (replicateM)
import Data.List (permutations, unfoldr)

newtype State s a = State { runState :: s -> (a, s) }
instance Functor (State s) where fmap f (State g) = State $ \s -> let (a, t) = g s in (f a, t)
instance Applicative (State s) where
  pure a = State $ \s -> (a, s)
  State f <*> State g = State $ \s -> let (h, t) = f s; (a, u) = g t in (h a, u)
instance Monad (State s) where State g >>= k = State $ \s -> let (a, t) = g s in runState (k a) t

whileM :: Monad m => m Bool -> m () -> m ()
whileM test body = do
  go <- test
  if go then body >> whileM test body else return ()

collatz :: Integer -> Integer
collatz n = snd . snd $ runState (whileM (State $ \s -> (fst s /= 1, s)) next) (n, 0)
  where next = State $ \(m, c) -> ((), (if even m then m `div` 2 else 3 * m + 1, c + 1))

digits :: Integer -> [Integer]
digits = unfoldr (\n -> if n == 0 then Nothing else Just (n `mod` 10, n `div` 10))

isEven, isOdd :: Int -> Bool
isEven 0 = True
isEven n = isOdd (n - 1)
isOdd 0 = False
isOdd n = isEven (n - 1)

hanoi :: Int -> a -> a -> a -> [(a, a)]
hanoi 0 _ _ _ = []
hanoi n a b c = hanoi (n - 1) a c b ++ (a, b) : hanoi (n - 1) c b a

power :: (Integral n, Monoid m) => n -> m -> m
power n m | n <= 0 = mempty | otherwise = m <> power (n - 1) m

largest :: Ord a => [a] -> a
largest [v] = v
largest vs = let (l, r) = splitAt (length vs `div` 2) vs in max (largest l) (largest r)

result :: [Integer]
result = map collatz [6, 7] ++ digits 9075 ++ [if isEven 7 then 1 else 0] ++ map (uncurry (-)) (hanoi 3 1 2 3) ++ power 2 [4, 5]
      ++ [largest [3, 9, 2], until (> 100) (* 2) 1, toInteger (length (replicateM 3 "ab"))] ++ map head (permutations [1, 2, 3])
