{-# LANGUAGE MultiParamTypeClasses, FlexibleContexts, FlexibleInstances, UndecidableInstances, RankNTypes, ScopedTypeVariables, GADTs, TypeApplications, AllowAmbiguousTypes, FunctionalDependencies, DefaultSignatures, ConstraintKinds, StandaloneDeriving, GeneralizedNewtypeDeriving, RecordWildCards, PatternSynonyms, ViewPatterns #-}
module TwinBase (result) where
import Data.Bits
import Data.Word
import Data.Int
import Data.Ix
import Data.Ratio
import Data.Monoid
import Numeric.Natural
top :: forall a. (Bounded a, Integral a) => a -> Integer
top _ = toInteger (maxBound :: a)
data Box a = Box a deriving (Eq, Ord, Show)
class Conv a b | a -> b where conv :: a -> b
instance Conv Int Bool where conv = even
instance Conv Integer Char where conv _ = 'z'
instance Conv a b => Conv [a] [b] where conv = map conv
class Named a where name :: String
instance Named Int where name = "Int"
instance Named Integer where name = "Integer"
instance Named a => Named (Maybe a) where name = "Maybe " ++ name @a
class Def a where
  size :: a -> Integer
  default size :: Named a => a -> Integer
  size _ = toInteger (length (name @a))
instance Def Int
instance Def Integer
instance Def (Maybe Integer)
class Monad m => Ask r m where ask' :: m r
instance Ask Int Maybe where ask' = Just 1
instance Ask Integer Maybe where ask' = Just 2
prog :: (Ask Int m, Ask Integer m) => m Integer
prog = do { a <- ask'; b <- ask'; c <- go 2; pure (toInteger (a :: Int) * 10 + b + c) }
  where go k = fmap (\(z :: Int) -> toInteger z * 100 * k) ask'
b :: Bool -> Integer
b = toInteger . fromEnum
result :: [Integer]
result = [top (0 :: Int), top (0 :: Word), top (0 :: Int64), top (0 :: Word8), b (isSigned (0 :: Int)), b (isSigned (0 :: Word)), b (isSigned (0 :: Natural))
  , maybe 0 toInteger (bitSizeMaybe (0 :: Int)), maybe 0 toInteger (bitSizeMaybe (0 :: Integer)), maybe 0 toInteger (bitSizeMaybe (0 :: Natural))
  , toInteger (popCount (-1 :: Int)), toInteger (popCount (-1 :: Integer)), toInteger (finiteBitSize (0 :: Word))
  , b (and (conv [2 :: Int])), toInteger (length (show (conv [2 :: Integer]))), size (1 :: Int), size (1 :: Integer), size (Just (1 :: Integer))
  , maybe 0 id prog, toInteger (length (show (Box ((1 :: Int, 'a'), True)))), toInteger (length (show (Box (1 :: Int, 'a', True))))
  , toInteger (length (show (Box "ab", Box ['a'], Box [1 :: Int]))), toInteger (index (((0, 0), 0), ((2, 3), 4 :: Int)) ((1 :: Int, 1 :: Int), 1))
  , case (minBound :: (Int, Word)) of (x, y) -> toInteger x + toInteger y, toInteger (length (show (fmap (+ 1) (1 :: Int, 2 :: Int, 3 :: Int))))]
