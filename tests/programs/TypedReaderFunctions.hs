module TypedReaderFunctions (result) where

import Control.Applicative (liftA2)
import Control.Arrow (first, second, (&&&), (***), (>>>))
import Control.Monad (ap, join, liftM2, (<=<), (>=>))
import Data.Function (on, (&))
import Data.List (sortBy)
import Data.Ord (Down (..), comparing)

mean :: [Integer] -> Integer
mean = div <$> sum <*> toInteger . length

inRange :: Integer -> Bool
inRange = liftA2 (&&) (> 2) (< 9)

summary :: [Integer] -> [Integer]
summary = do
  lo <- minimum
  hi <- maximum
  return [lo, hi, hi - lo]

halve :: Integer -> Maybe Integer
halve n = if even n then Just (n `div` 2) else Nothing

byBoth :: [(Integer, String)] -> [Integer]
byBoth = map fst . sortBy (comparing (Down . length . snd) <> comparing fst)

result :: [Integer]
result = mean xs : filter inRange xs ++ summary xs ++ sequence [(+ 1), (* 2), join (*)] 7
  ++ map (uncurry (-)) (ap zip tail xs) ++ maybe [] pure ((halve >=> halve) 12) ++ maybe [] pure ((halve <=< halve) 6)
  ++ [uncurry (+) ((sum &&& product) xs), (fst . first (+ 1) . second show) (4, True), (negate *** id >>> uncurry (*)) (3, 4)]
  ++ byBoth [(3, "aa"), (1, "b"), (2, "cc")] ++ [xs & length & toInteger, on (+) abs (-3) 4, liftM2 (+) head last xs]
  ++ mconcat [take 1, drop 4, const [0]] xs
  where xs = [4, 1, 8, 10, 3]
