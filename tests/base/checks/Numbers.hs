module Numbers (checks) where

import Check
import Data.Ix
import Data.Ratio
import Numeric.Natural

divisors :: [Int]
divisors = filter (/= 0) ints

naturals :: [Natural]
naturals = map (fromIntegral . abs) ints

ratios :: [Rational]
ratios = [0, 1 / 2, -5 / 2, 1.5, -7 / 3, 2e1]

data Day = Mon | Tue | Wed | Thu | Fri
  deriving (Show, Enum, Bounded)

-- | Has only the methods that an instance must, so that it tries the defaults.
newtype Plain = Plain Int
  deriving (Eq, Show)

instance Ord Plain where
  Plain x <= Plain y = x <= y

instance Num Plain where
  Plain x + Plain y = Plain (x + y)
  Plain x * Plain y = Plain (x * y)
  negate (Plain x) = Plain (negate x)
  abs (Plain x) = Plain (abs x)
  signum (Plain x) = Plain (signum x)
  fromInteger = Plain . fromInteger

instance Enum Plain where
  toEnum = Plain
  fromEnum (Plain x) = x

instance Real Plain where
  toRational (Plain x) = toRational x

instance Integral Plain where
  quotRem (Plain x) (Plain y) = (Plain (quot x y), Plain (rem x y))
  toInteger (Plain x) = toInteger x

newtype Exact = Exact Rational
  deriving (Eq, Ord, Show)

instance Num Exact where
  Exact x + Exact y = Exact (x + y)
  Exact x - Exact y = Exact (x - y)
  Exact x * Exact y = Exact (x * y)
  abs (Exact x) = Exact (abs x)
  signum (Exact x) = Exact (signum x)
  fromInteger = Exact . fromInteger

instance Real Exact where
  toRational (Exact x) = x

instance Fractional Exact where
  recip (Exact x) = Exact (recip x)
  fromRational = Exact

instance RealFrac Exact where
  properFraction (Exact x) = fmap Exact (properFraction x)

divisions :: Integral a => a -> a -> [Integer]
divisions x y = map toInteger (quot x y : rem x y : div x y : mod x y : pairs (quotRem x y) ++ pairs (divMod x y))
  where
    pairs (q, r) = [q, r]

roundings :: RealFrac a => a -> [Int]
roundings x = [truncate x, round x, floor x, ceiling x, fst (properFraction x)]

checks :: [Check]
checks =
  [ check "arithmetic" $ both ints ints $ \x y -> [x + y, x - y, x * y, subtract x y, gcd x y, lcm x y]
  , check "signs" $ each ints $ \x -> (negate x, abs x, signum x, even x, odd x, succ x, pred x)
  , check "comparisons" $ both counts counts $ \x y ->
      (map fromEnum [x == y, x /= y, x < y, x <= y, x > y, x >= y], compare x y, max x y, min x y)
  , check "division" $ both ints divisors divisions
  , check "default division" $ both ints divisors $ \x y -> divisions (Plain x) (Plain y)
  , check "defaults" $ each counts $ \n -> let x = Plain n in (1 - x, succ x, pred x, [x .. 2], max x 1, x > 0)
  , check "large" $ each wide $ \x -> (x * x, divMod x 1000003, fromInteger (mod x 97) :: Int)
  , check "powers" $ both counts [0, 1, 2, 5, 12 :: Int] (^)
  , check "naturals" $ both naturals (filter (> 0) naturals) $ \x y -> (divisions x y, x + y - y, x * y)
  , check "words" $ each naturals $ \n -> let x = fromIntegral n :: Word in (x, negate x, signum x, succ x, [x .. 2])
  , check "negative words" $ each ints $ \n -> fromIntegral n :: Word
  , check "bounds" (minBound :: Int, maxBound :: Int, maxBound :: Word, maxBound :: (Bool, Ordering, ()))
  , check "ranges" $ both counts counts enumFromTo
  , check "steps" [enumFromThenTo x (x + d) y | x <- [-1, 4], d <- [-3, 1, 2], y <- counts]
  , check "enumerations" (enumFrom False, enumFrom LT, enumFrom (), enumFromThen GT EQ, succ LT, pred True)
  , check "derived steps" (enumFromThen Mon Wed, enumFromThen Fri Wed, enumFromThen Thu Wed, [Tue ..])
  , check "fractions" $ both ints divisors $ \x y -> (x % y, numerator (x % y), denominator (x % y))
  , check "parts of a fraction" $ each ratios $ \x -> (numerator x < 0, show (numerator x - denominator x))
  , check "fraction arithmetic" $ both ratios ratios $ \x y -> (x + y, x - y, x * y, compare x y)
  , check "fraction signs" $ each ratios $ \x -> (negate x, abs x, signum x, succ x, Just x)
  , check "quotients" $ each (filter (/= 0) ratios) $ \x -> (recip x, 3 / x, x ^^ (-2 :: Int), Exact 3 / Exact x)
  , check "rounding" $ each ratios $ \x -> (roundings x, roundings (Exact x), realToFrac x :: Exact)
  , check "fraction ranges" $ each ratios $ \x -> [x .. 2]
  , check "approxRational" $ both (355 / 113 : ratios) [0, 1 / 100, 1 / 2, 3] approxRational
  , check "Ix" (range box, map (index box) (range box), rangeSize box, inRange box (2, 'z'))
  , check "shows" $ each counts $ \n ->
      (showsPrec 6 n . showsPrec 7 n . showChar ' ' . showParen (n > 0) (shows n . showString "!") . showList [n]) ""
  ]
  where
    box = ((1, 'a'), (3 :: Int, 'b'))
