{-# LANGUAGE BangPatterns, ExistentialQuantification, GeneralizedNewtypeDeriving, LambdaCase, MultiWayIf #-}
module Division where

import Constants
import Control.Monad (guard, unless, when)
import Data.Fixed
import Data.Functor.Identity
import Data.Int
import Data.Ratio
import Data.Word

-- Constants

totalHalf, totalSection, totalNegative, totalNamed, totalImported, totalAliased, totalFolded :: Int -> Int
totalHalf n = n `div` 2
totalSection = (`mod` 10) . (`quot` 3)
totalNegative n = n `rem` (-3)
totalNamed n = n `div` width where width = 8
totalImported n = n `mod` totalModulus
totalAliased n = n `mod` totalAlias
totalFolded n = n `mod` (2 ^ (16 :: Int) - 1)

partialZero, partialImported, partialLeft, partialFolded :: Int -> Int
partialZero n = n `div` 0
partialImported n = n `mod` totalZero
partialLeft = (100 `div`)
partialFolded n = n `div` (3 - 3)

partialWrapped :: Int -> Word -> Int
partialWrapped n k = n `div` 2 ^ k

totalGeneric :: Integral a => a -> a
totalGeneric n = n `div` 256

totalAtInteger :: Integer -> Integer
totalAtInteger = totalGeneric

partialAtByte :: Word8 -> Word8
partialAtByte = totalGeneric

partialMinimum :: Int8 -> Int8
partialMinimum n = n `div` (-1)

newtype Cents = Cents Integer deriving (Eq, Ord, Num, Real, Enum, Integral)

totalNewtype :: Cents -> Cents
totalNewtype n = n `div` 100

partialNewtype :: Cents -> Cents -> Cents
partialNewtype = div

-- Tests

totalPattern, totalGuard, totalIf, totalCase, totalOrder, totalWhere, totalPair, totalBang, totalWays, totalAbs,
  totalSquare, totalMax, totalApart :: Integer -> Integer -> Integer
totalPattern _ 0 = 0
totalPattern x y = x `div` y
totalGuard x y | y > 0 = x `mod` y | otherwise = 0
totalIf x y = if 0 /= y && x `mod` y == 0 then 1 else 0
totalCase x = \case { 0 -> 0; y -> x `quot` y }
totalOrder x y = case compare y 0 of { EQ -> 0; _ -> x `div` y }
totalWhere x y | y == 0 = 0 | otherwise = q where q = x `div` y
totalPair x y | y == 0 = 0 | otherwise = q + r where (q, r) = x `divMod` y
totalBang !x !y | y /= 0 = let !q = x `div` y in q | otherwise = 0
totalWays x y = if | y < 1 -> 0 | otherwise -> x `div` y
totalAbs x y = x `div` (abs y + 1)
totalSquare x y = x `div` (y * y + 1)
totalMax x y = x `div` max 1 y
totalApart x y | x == y = 0 | otherwise = 1 `div` (x - y)

partialAny, partialWrongOne, partialNotEnough, partialEither, partialShadowed, partialLessOne, partialBoth
  :: Integer -> Integer -> Integer
partialAny x y = x `div` y
partialWrongOne 0 _ = 0
partialWrongOne x y = x `div` y
partialNotEnough x y | y >= 0 = x `div` y | otherwise = 0
partialEither x y | y /= 0 || x > 0 = x `div` y | otherwise = 0
partialShadowed x y | y /= 0 = let y = x in 5 `div` y | otherwise = 0
partialLessOne x y | y > 0 = x `div` (y - 1) | otherwise = 0
partialBoth x y | y /= 0 = q | otherwise = q + 1 where q = x `div` y

totalMaybe, totalWhen :: Int -> Int -> Maybe Int
totalMaybe x y = do { guard (y /= 0); return (x `div` y) }
totalWhen x y = do { when (y == 0) Nothing; return (x `div` y) }

totalEither :: Int -> Int -> Either String Int
totalEither x y = do { unless (y > 0) (Left "no"); Right (x `div` y) }

partialWriter :: Int -> Int -> (String, Int)
partialWriter x y = do { when (y == 0) ("zero", ()); return (x `div` y) }

totalMean, totalMeanByPattern, partialMean :: [Int] -> Int
totalMean xs = if null xs then 0 else sum xs `div` length xs
totalMeanByPattern [] = 0
totalMeanByPattern xs = sum xs `div` length xs
partialMean xs = sum xs `div` length xs

partialMeanOfNothing :: Maybe Int -> Int
partialMeanOfNothing x@Nothing = sum x `div` length x
partialMeanOfNothing _ = 0

totalDivisors, totalFiltered, partialDivisors :: Int -> [Int]
totalDivisors n = [d | d <- [1 .. n], n `mod` d == 0]
totalFiltered n = [n `div` d | d <- [-3 .. 3], d /= 0]
partialDivisors n = [d | d <- [0 .. n], n `mod` d == 0]

totalPrime :: Int -> Bool
totalPrime n = n > 1 && all (\d -> n `mod` d /= 0) [2 .. n - 1]

data Expr = Number Integer | Divide Expr Expr

totalEval :: Expr -> Maybe Integer
totalEval (Number n) = Just n
totalEval (Divide a b) = case (totalEval a, totalEval b) of
  (Just _, Just 0) -> Nothing
  (Just x, Just y) -> Just (x `div` y)
  _ -> Nothing

-- Fractions

totalRatio, partialRatio :: Integer -> Rational
totalRatio n = n % 3 / 2.5
partialRatio n = 3 % n

totalReciprocal, partialReciprocal :: Rational -> Rational
totalReciprocal q = if q == 0 then 0 else recip q
partialReciprocal q = q ^^ (-1 :: Int)

partialRounded :: Deci -> Deci
partialRounded x = x / 0.01

-- Dictionaries

class Share a where
  share :: a -> a -> a

instance Share Int where
  share = div

instance Share Bool where
  share = (&&)

totalShared :: Share a => a -> a
totalShared x = share x x

totalSharedBool :: Bool
totalSharedBool = totalShared True

partialSharedInt :: Int
partialSharedInt = totalShared 0

data Box = forall a. Share a => Box a

partialBoxed :: Box
partialBoxed = Box (0 :: Int)

totalOpened :: Box -> Box
totalOpened (Box x) = Box (share x x)

totalLocal :: Int -> Int
totalLocal n = go 1 where go d = n `div` d

totalScale :: Int -> Rational
totalScale n = 2 ^^ n

partialScale :: Int8 -> Rational
partialScale n = 2 ^^ n

-- Its instance says nothing of the number in it.
newtype Unequal = Unequal Int

instance Eq Unequal where
  _ == _ = False

partialUnwrapped :: Unequal -> Int
partialUnwrapped whole@(Unequal n) = if whole /= Unequal 0 then 1 `div` n else 0

partialInIdentity :: [Int] -> Int
partialInIdentity xs = if null (Identity xs) then 0 else 1 `div` length xs
