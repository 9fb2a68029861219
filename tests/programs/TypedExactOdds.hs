module TypedExactOdds (result) where

import Control.Monad (ap, replicateM)
import Data.Bifunctor (first, second)
import Data.Ratio (denominator, numerator, (%))

newtype Dist a = Dist { outcomes :: [(a, Rational)] }

instance Functor Dist where fmap f = Dist . map (first f) . outcomes

instance Applicative Dist where
  pure a = Dist [(a, 1)]
  (<*>) = ap

instance Monad Dist where
  Dist xs >>= f = Dist (concat [map (second (* p)) (outcomes (f x)) | (x, p) <- xs])

uniform :: [a] -> Dist a
uniform xs = Dist [(x, 1 % toInteger (length xs)) | x <- xs]

chance :: (a -> Bool) -> Dist a -> Rational
chance event = sum . map snd . filter (event . fst) . outcomes

expectation :: Integral a => Dist a -> Rational
expectation d = sum [fromIntegral x * p | (x, p) <- outcomes d]

screening :: Dist (Bool, Bool)
screening = do
  ill <- Dist [(True, 0.01), (False, 0.99)]
  let positive = if ill then 9 / 10 else 1 % 20
  (,) ill <$> Dist [(True, positive), (False, 1 - positive)]

result :: [Integer]
result = concat [[numerator r, denominator r] | r <- [chance (== 2) heads, mean, chance (uncurry (&&)) screening / chance snd screening]]
      ++ [f (negate mean) | f <- [floor, ceiling, round, truncate]]
  where
    heads = length . filter id <$> replicateM 3 (uniform [True, False])
    mean = expectation (uniform [1 .. 4 :: Int])
