{-# LANGUAGE ExistentialQuantification #-}
module TypedStreamFolds (result) where

import Control.Applicative (liftA2)
import Data.List (foldl')

data Fold a b = forall s. Fold (s -> a -> s) s (s -> b)

instance Functor (Fold a) where
  fmap f (Fold step start done) = Fold step start (f . done)

instance Applicative (Fold a) where
  pure b = Fold const () (const b)
  Fold stepL startL doneL <*> Fold stepR startR doneR = Fold step (startL, startR) done
    where
      step (l, r) a = (stepL l a, stepR r a)
      done (l, r) = doneL l (doneR r)

run :: Foldable t => Fold a b -> t a -> b
run (Fold step start done) = done . foldl' step start

total :: Num a => Fold a a
total = Fold (+) 0 id

size :: Fold a Integer
size = Fold (\n _ -> n + 1) 0 id

only :: (a -> Bool) -> Fold a b -> Fold a b
only keep (Fold step start done) = Fold (\s a -> if keep a then step s a else s) start done

data Metric = forall n. (Integral n, Show n) => Metric String (Fold Integer n)

report :: [Integer] -> Metric -> [Integer]
report samples (Metric name fold) = [toInteger value, toInteger (length (name ++ show value))]
  where value = run fold samples

result :: [Integer]
result = concatMap (report [14, -3, 8, 21, -10]) metrics ++ [run total (Just 4), run (size <* total) [1, 2, 3]]
  where
    metrics = [ Metric "mean" (liftA2 div total size), Metric "losses" (only (< 0) total)
              , Metric "recent" (Fold (flip (:)) [] (length . takeWhile (< 20))), Metric "one" (pure (1 :: Int)) ]
