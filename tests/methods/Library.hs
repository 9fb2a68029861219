-- | Instances with methods of their own, and functions that know nothing of them.
module Library where

import Data.Semigroup

data First2 a = First2 a [a]

instance Foldable First2 where
  foldr f z (First2 x xs) = f x (foldr f z xs)
  elem y (First2 x _) = x == y

newtype Log = Log [Integer]

instance Semigroup Log where
  Log xs <> Log ys = Log (xs ++ ys)
  stimes n (Log xs) = Log (toInteger n : xs)

instance Monoid Log where
  mempty = Log []
  mconcat _ = Log [-1]

newtype Step = Step Integer

instance Enum Step where
  toEnum = Step . toInteger
  fromEnum (Step n) = fromInteger n
  enumFrom _ = [Step 7, Step 8, Step 9]
  enumFromThen (Step a) (Step b) = map Step [b, a ..]

countIn :: (Foldable t, Eq a) => t a -> [a] -> Integer
countIn _ [] = 0
countIn box (x : xs) = (if x `elem` box then 1 else 0) + countIn box xs

-- | An edit defers its termination.
firstIn :: Foldable t => t Integer -> Integer -> Integer
firstIn box n = if n `elem` box then n else firstIn box (n + 1)

twice :: Semigroup a => a -> a
twice = stimes (2 :: Int)

threeSteps :: Enum a => a -> a -> [a]
threeSteps x y = take 3 [x, y ..]

threeFrom :: Enum a => a -> [a]
threeFrom x = take 3 [x ..]
