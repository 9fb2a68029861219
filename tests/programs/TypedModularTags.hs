{-# LANGUAGE AllowAmbiguousTypes, ScopedTypeVariables, TypeApplications #-}
module TypedModularTags (result) where

import Data.Proxy (Proxy (..))

data Seven
data Twelve
data Times a b

class Modulus m where
  modulus :: Integer

instance Modulus Seven where modulus = 7
instance Modulus Twelve where modulus = 12
instance (Modulus a, Modulus b) => Modulus (Times a b) where modulus = modulus @a * modulus @b

newtype Mod m = Mod { residue :: Integer } deriving (Eq, Ord)

instance Modulus m => Num (Mod m) where
  fromInteger n = Mod (n `mod` modulus @m)
  Mod a + Mod b = fromInteger (a + b)
  Mod a * Mod b = fromInteger (a * b)
  negate (Mod a) = fromInteger (negate a)
  abs = id
  signum (Mod a) = Mod (signum a)

units :: forall m. Modulus m => Proxy m -> [Integer]
units _ = [residue a | a <- everything, any (\b -> a * b == 1) everything]
  where
    everything :: [Mod m]
    everything = map fromInteger [0 .. modulus @m - 1]

isLast :: Modulus m => Mod m -> Bool
isLast (-1) = True
isLast _ = False

result :: [Integer]
result = units (Proxy @Twelve) ++ units (Proxy :: Proxy Seven)
      ++ [residue @Seven (3 ^ 5), residue (2 - 9 :: Mod Twelve), residue (product (map (fromInteger @(Mod (Times Seven Twelve))) [5, 11, 13]))]
      ++ map (fromIntegral @Int . fromEnum) [isLast @Seven 13, isLast @Twelve 13, maxBound @Bool]
