{-# LANGUAGE DeriveTraversable #-}
module Client (result) where

import Library

data Bush a = Twig a | Bush (Chain (Bush a)) deriving (Eq, Show, Functor, Foldable, Traversable)

-- Coq would choose these for a defaulted literal that came here without its type.
data Decoy = Decoy deriving Show

instance Num Decoy where
  _ + _ = Decoy
  _ * _ = Decoy
  negate = id
  abs = id
  signum = id
  fromInteger _ = Decoy

instance Weigh (Bush a) where
  weigh (Twig _) = 1
  weigh (Bush chain) = weighChain chain

grow :: Bush Integer -> Bush Integer
grow (Twig n) = Twig (n + 1)
grow (Bush chain) = Bush (mapChain grow chain)

result :: [Integer]
result = [weigh bush, sum (grow bush), if fmap (+ 1) bush == grow bush then 1 else 0, toInteger (length (show bush))]
  where bush = Bush (Link (Twig 1) (Link (Bush (Link (Twig 2) End)) End))
