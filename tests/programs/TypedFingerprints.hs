{-# LANGUAGE DefaultSignatures, DeriveAnyClass #-}
module TypedFingerprints (result) where

import Data.Char (ord)

class Hash a where
  hash :: a -> Integer
  default hash :: Enum a => a -> Integer
  hash = toInteger . fromEnum

  salted :: Integer -> a -> Integer
  salted salt x = (salt * 31 + hash x) `mod` 1000003

class Finite a where
  universe :: [a]
  default universe :: (Bounded a, Enum a) => [a]
  universe = [minBound ..]

data Suit = Clubs | Diamonds | Hearts | Spades deriving (Eq, Enum, Bounded, Hash, Finite)
data Card = Card Suit Bool | Joker

-- Each method here uses its sibling, at the element's type or at its own.
instance Hash a => Hash [a] where
  hash = salted 7
  salted = foldl salted

instance Hash Card where
  hash Joker = hash "joker"
  hash (Card suit up) = salted (hash suit) up

instance Hash Bool
instance Hash Char where salted salt c = salt + 2 * toInteger (ord c)
instance Finite Bool
instance Finite Card where universe = Joker : (Card <$> universe <*> universe)

instance Finite a => Finite (Maybe a) where
  universe = Nothing : map Just universe

result :: [Integer]
result = map hash (universe :: [Card]) ++ [hash [[Hearts], [], universe], salted 5 Joker, hash 'a']
      ++ [toInteger (length (universe :: [Maybe (Maybe Suit)]))]
